package org.shopwright.language.syntax;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.text.Characters;
import org.shopwright.language.text.Names;

/** Unquotes names. Other values stay as written, since only validation can judge them. */
public final class ShopValueConverter implements IValueConverterService {
  private static final String NAME_RULE = ShopGrammar.access().getIDRule().getName();
  private static final String QUALIFIED_NAME_RULE = "." + NAME_RULE;

  @Override
  public @Nullable Object toValue(@Nullable String text, String rule, INode node) {
    if (text == null || text.isEmpty()) {
      return null;
    }
    return isName(rule) ? Names.unquote(text) : Characters.withPlainDashes(text);
  }

  @Override
  public String toString(Object value, String rule) {
    return isName(rule) ? Names.quote(value.toString()) : value.toString();
  }

  private static boolean isName(String rule) {
    return rule.equals(NAME_RULE) || rule.endsWith(QUALIFIED_NAME_RULE);
  }
}
