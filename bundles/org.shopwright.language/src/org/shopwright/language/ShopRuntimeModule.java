package org.shopwright.language;

import com.google.inject.Binder;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.IDefaultResourceDescriptionStrategy;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.IReferenceDescription;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.util.IAcceptor;
import org.eclipse.xtext.validation.IResourceValidator;
import org.shopwright.language.scoping.ShopLinker;
import org.shopwright.language.scoping.ShopScopeProvider;
import org.shopwright.language.services.ShopGrammarAccess;
import org.shopwright.language.syntax.GuidedParser;
import org.shopwright.language.syntax.ShopGrammar;
import org.shopwright.language.syntax.ShopValueConverter;

/** Binds Xtext's services to the parts of the pipeline. */
public class ShopRuntimeModule extends AbstractShopRuntimeModule {
  private final ShopResourceValidator.Depth depth;

  /** Names are shared within one shop only, so none goes into Xtext's index of the whole build. */
  static final class NothingExported implements IDefaultResourceDescriptionStrategy {
    @Override
    public boolean createEObjectDescriptions(EObject object, IAcceptor<IEObjectDescription> to) {
      return false;
    }

    @Override
    public boolean createReferenceDescriptions(
        EObject object, URI container, IAcceptor<IReferenceDescription> to) {
      return false;
    }
  }

  /** For editors: validation does not solve. */
  public ShopRuntimeModule() {
    this(ShopResourceValidator.Depth.CHECK);
  }

  ShopRuntimeModule(ShopResourceValidator.Depth depth) {
    this.depth = depth;
  }

  public void configurePipeline(Binder binder) {
    binder.bind(ShopGrammarAccess.class).toProvider(ShopGrammar::access);
    binder.bind(GuidedParser.class).toProvider(GuidedParser::new).asEagerSingleton();
    binder.bind(IResourceValidator.class).toInstance(new ShopResourceValidator(depth));
    binder.bind(IDefaultResourceDescriptionStrategy.class).toInstance(new NothingExported());
    binder.bind(IGenerator2.class).to(ShopGenerator.class);
  }

  @Override
  public Class<? extends IParser> bindIParser() {
    return GuidedParser.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return ShopValueConverter.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return ShopScopeProvider.class;
  }

  @Override
  public Class<? extends ILinker> bindILinker() {
    return ShopLinker.class;
  }

  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return ShopResource.class;
  }
}
