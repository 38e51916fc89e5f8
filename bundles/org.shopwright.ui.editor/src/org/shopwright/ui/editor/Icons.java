package org.shopwright.ui.editor;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** Shared images, drawn from SVG so that they are sharp at any zoom. Callers never dispose them. */
public final class Icons {
  private Icons() {}

  /** The icon for a kind of proposal or symbol; its file has the constant's name. */
  public static Image of(Enum<?> kind) {
    return named(kind.name().toLowerCase(Locale.ROOT));
  }

  public static Image fix() {
    return named("fix");
  }

  private static Image named(String name) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = Icons.class.getName() + "." + name;
    if (registry.getDescriptor(key) == null) {
      registry.put(
          key,
          ImageDescriptor.createFromURL(
              FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg")));
    }
    return registry.get(key);
  }
}
