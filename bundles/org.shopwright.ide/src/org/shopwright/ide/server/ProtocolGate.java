package org.shopwright.ide.server;

import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.shopwright.ide.bindings.ShopCapabilities;

/**
 * Keeps from the server what the protocol does not allow at this point, or what was not offered. A
 * request gets the error that LSP 3.17 names for it, and a notification is dropped.
 */
final class ProtocolGate {
  private static final Set<String> NOTIFICATIONS =
      Set.of(
          "initialized",
          "$/cancelRequest",
          "window/workDoneProgress/cancel",
          "textDocument/didOpen",
          "textDocument/didChange",
          "textDocument/didSave",
          "textDocument/didClose",
          "workspace/didChangeWatchedFiles");

  private enum Lifecycle {
    NEW,
    SERVING,
    SHUT_DOWN
  }

  private final ShopCapabilities capabilities;
  private volatile Lifecycle lifecycle = Lifecycle.NEW;
  private volatile MessageConsumer toClient = message -> {};

  ProtocolGate(ShopCapabilities capabilities) {
    this.capabilities = capabilities;
  }

  /** LSP4J passes both directions through here. Messages from the client go to its endpoint. */
  MessageConsumer wrap(MessageConsumer next) {
    if (next instanceof RemoteEndpoint) {
      return message -> receive(message, next);
    }
    toClient = next;
    return next;
  }

  /** In place of LSP4J's answer to a failure, which holds the stack trace. */
  static ResponseError errorOf(Throwable failure) {
    Throwable cause = failure;
    while (!(cause instanceof ResponseErrorException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause instanceof ResponseErrorException refusal
        ? refusal.getResponseError()
        : new ResponseError(ResponseErrorCode.InternalError, "Internal error: " + cause, null);
  }

  private void receive(Message message, MessageConsumer server) {
    if (message instanceof RequestMessage request) {
      refusal(request)
          .ifPresentOrElse(error -> refuse(request, error), () -> admit(request, server));
    } else if (!(message instanceof NotificationMessage notification) || isHeard(notification)) {
      server.consume(message);
    }
  }

  private boolean isHeard(NotificationMessage notification) {
    String method = notification.getMethod();
    return "exit".equals(method)
        || lifecycle == Lifecycle.SERVING && NOTIFICATIONS.contains(method);
  }

  private Optional<ResponseError> refusal(RequestMessage request) {
    String method = request.getMethod();
    boolean initializes = "initialize".equals(method);
    if (lifecycle == Lifecycle.NEW && !initializes) {
      return error(ResponseErrorCode.ServerNotInitialized, "The first request must be initialize.");
    }
    if (lifecycle == Lifecycle.SHUT_DOWN) {
      return error(ResponseErrorCode.InvalidRequest, "The server is shut down.");
    }
    if (lifecycle == Lifecycle.SERVING && initializes) {
      return error(ResponseErrorCode.InvalidRequest, "The server is initialized already.");
    }
    if ("shutdown".equals(method)) {
      return Optional.empty();
    }
    if (!initializes && !capabilities.offers(method)) {
      return error(ResponseErrorCode.MethodNotFound, "The server does not offer " + method + ".");
    }
    return request.getParams() == null
        ? error(ResponseErrorCode.InvalidParams, method + " needs its parameters.")
        : Optional.empty();
  }

  private void admit(RequestMessage request, MessageConsumer server) {
    lifecycle = "shutdown".equals(request.getMethod()) ? Lifecycle.SHUT_DOWN : Lifecycle.SERVING;
    server.consume(request);
  }

  private void refuse(RequestMessage request, ResponseError error) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(request.getRawId());
    response.setError(error);
    toClient.consume(response);
  }

  private static Optional<ResponseError> error(ResponseErrorCode code, String message) {
    return Optional.of(new ResponseError(code, message, null));
  }
}
