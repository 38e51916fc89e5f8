package org.shopwright.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.shopwright.ui.editor.live.LiveShop;
import org.shopwright.ui.editor.live.Snapshot;
import org.shopwright.ui.tests.WorkbenchTest;

/** A test of one shop editor. */
abstract class EditorFixture extends WorkbenchTest {
  static final String SHOP =
      """
      machines Saw, Mill

      job Frame due 20 {
          on Saw  for 3
          on Mill for 4
      }

      job Lid due 30 {
          on Saw for 2
      }
      """;

  IFile source;
  ITextEditor editor;

  void edit(String text) throws Exception {
    source = file("test.shop", text);
    use(open(source));
  }

  void use(ITextEditor opened) {
    editor = opened;
    analysed();
  }

  SourceViewer viewer() {
    return (SourceViewer) editor.getAdapter(ITextViewer.class);
  }

  StyledText widget() {
    return viewer().getTextWidget();
  }

  String text() {
    return viewer().getDocument().get();
  }

  /** Waits until the present text is analysed and the editor has heard of it. */
  void analysed() {
    waitUntil("the analysis", () -> LiveShop.currentOf(viewer()) != null);
    boolean[] heard = {false};
    Display display = Display.getCurrent();
    display.timerExec(10, () -> display.asyncExec(() -> heard[0] = true));
    waitUntil("pending events", () -> heard[0]);
  }

  void scheduled() {
    waitUntil(
        "the schedule",
        () -> {
          Snapshot snapshot = LiveShop.currentOf(viewer());
          return snapshot != null && snapshot.report() != null;
        });
    analysed();
  }

  /** The offset of the bar in a piece of the text, such as {@code "on |Saw"}. */
  int at(String piece) {
    int start = text().indexOf(piece.replace("|", ""));
    assertTrue(start >= 0, () -> piece + " is not in\n" + text());
    return start + Math.max(0, piece.indexOf('|'));
  }

  void caret(String piece) {
    editor.selectAndReveal(at(piece), 0);
  }

  void replace(String old, String replacement) throws BadLocationException {
    viewer().getDocument().replace(at(old), old.length(), replacement);
  }

  /** Sends keys to the text widget, so that they pass all that real keys pass inside it. */
  void type(String keys) {
    for (char key : keys.toCharArray()) {
      Event event = new Event();
      event.character = key;
      event.keyCode = key;
      widget().notifyListeners(SWT.KeyDown, event);
    }
  }

  void run(String command) throws CommandException {
    editor.getSite().getService(IHandlerService.class).executeCommand(command, null);
  }

  void undo() {
    viewer().doOperation(ITextOperationTarget.UNDO);
  }

  List<Annotation> annotations(Predicate<Annotation> wanted) {
    IAnnotationModel model = viewer().getAnnotationModel();
    List<Annotation> found = new ArrayList<>();
    model.getAnnotationIterator().forEachRemaining(found::add);
    return found.stream()
        .filter(annotation -> !annotation.isMarkedDeleted() && wanted.test(annotation))
        .sorted(Comparator.comparingInt(annotation -> model.getPosition(annotation).offset))
        .toList();
  }

  /** The errors and warnings that the user sees, from markers or not. */
  List<Annotation> problems() {
    return annotations(annotation -> annotation.getType().matches(".*\\.(error|warning)"));
  }

  List<String> textsUnder(List<Annotation> annotations) {
    return annotations.stream()
        .map(viewer().getAnnotationModel()::getPosition)
        .map(place -> text().substring(place.offset, place.offset + place.length))
        .toList();
  }

  void waitForProblemsOn(String... texts) {
    waitUntil("problems on " + List.of(texts), () -> textsUnder(problems()).equals(List.of(texts)));
  }

  static List<String> waitForProposals() {
    waitUntil("the popup", () -> !Widgets.proposals().isEmpty());
    return Widgets.proposals();
  }

  /** A valid shop in which each job visits each machine. */
  static String largeShop(int jobs, int machines) {
    StringBuilder text = new StringBuilder();
    IntStream.range(0, machines).forEach(m -> text.append("machine M").append(m).append('\n'));
    Random random = new Random(1);
    for (int job = 0; job < jobs; job++) {
      text.append("\njob J").append(job).append(" {\n");
      for (int step = 0; step < machines; step++) {
        text.append("    on M").append((job + step) % machines);
        text.append(" for ").append(1 + random.nextInt(99)).append('\n');
      }
      text.append("}\n");
    }
    return text.toString();
  }
}
