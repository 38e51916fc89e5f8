package org.shopwright.ide.bindings;

import com.google.inject.Binder;
import com.google.inject.Provider;
import org.eclipse.xtext.ide.DefaultIdeModule;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.ide.server.ICapabilitiesContributor;
import org.eclipse.xtext.ide.server.codeActions.ICodeActionService2;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.eclipse.xtext.ide.server.formatting.FormattingService;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.ide.server.rename.IRenameService2;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;

/** Binds Xtext's editor services. Each expects its resource to be a {@link DocumentResource}. */
public final class ShopIdeModule extends DefaultIdeModule {
  /** Not injected: the superclass would ask for a generated content-assist parser. */
  public void configureContentAssistService(Binder binder) {
    Provider<ShopCapabilities> capabilities = binder.getProvider(ShopCapabilities.class);
    Provider<ContentAssistService> service = () -> new ShopContentAssistService(capabilities.get());
    binder.bind(ContentAssistService.class).toProvider(service);
  }

  public Class<? extends ICapabilitiesContributor> bindICapabilitiesContributor() {
    return ShopCapabilities.class;
  }

  public Class<? extends IHoverService> bindIHoverService() {
    return ShopHoverService.class;
  }

  public Class<? extends DocumentSymbolService> bindDocumentSymbolService() {
    return ShopNavigationService.class;
  }

  public Class<? extends IDocumentHighlightService> bindIDocumentHighlightService() {
    return ShopHighlightService.class;
  }

  public Class<? extends IRenameService2> bindIRenameService2() {
    return ShopRenameService.class;
  }

  public Class<? extends ICodeActionService2> bindICodeActionService2() {
    return ShopCodeActionService.class;
  }

  public Class<? extends HierarchicalDocumentSymbolService>
      bindHierarchicalDocumentSymbolService() {
    return ShopOutlineService.class;
  }

  public Class<? extends IFoldingRangeProvider> bindIFoldingRangeProvider() {
    return ShopFoldingRangeProvider.class;
  }

  public Class<? extends ISemanticHighlightingCalculator> bindISemanticHighlightingCalculator() {
    return ShopHighlightingCalculator.class;
  }

  public Class<? extends FormattingService> bindFormattingService() {
    return ShopFormattingService.class;
  }
}
