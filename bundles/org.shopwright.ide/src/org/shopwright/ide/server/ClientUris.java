package org.shopwright.ide.server;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.ide.server.UriExtensions;

/**
 * Wraps a client's address in one that ends in {@code .shop}. So Xtext finds the language for an
 * untitled buffer too, and the client gets its address back exactly as it spelt it.
 */
final class ClientUris extends UriExtensions {
  private static final String SCHEME = "shop-client";

  @Override
  public URI toUri(String address) {
    return URI.createURI(
        SCHEME + ":/" + URLEncoder.encode(address, StandardCharsets.UTF_8) + ".shop");
  }

  @Override
  public String toUriString(URI uri) {
    return SCHEME.equals(uri.scheme())
        ? URLDecoder.decode(uri.trimFileExtension().lastSegment(), StandardCharsets.UTF_8)
        : super.toUriString(uri);
  }
}
