package org.shopwright.ui.editor.live;

import java.lang.reflect.InvocationTargetException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.DiskSources;
import org.shopwright.language.source.SourceProvider;
import org.shopwright.report.ShopReport;
import org.shopwright.ui.state.ShopSession;
import org.shopwright.ui.state.ShopSessions;

/** The shop in one viewer: analyses its text in the background whenever typing pauses. */
public final class LiveShop {
  private static final Map<ITextViewer, LiveShop> OPEN = new ConcurrentHashMap<>();

  // A long text takes a core for seconds, so it waits for a longer pause.
  private static final int SHORTEST_PAUSE_MILLIS = 80;
  private static final int LONGEST_PAUSE_MILLIS = 1500;
  private static final int CHARACTERS_PER_PAUSE_MILLI = 1500;
  private static final int UNNOTICED_WAIT_MILLIS = 200;

  /** Hears of a shop's changes, on the UI thread. */
  public interface SnapshotListener {
    /** The snapshot is of the present text. */
    default void analysed(Snapshot snapshot) {}

    /** The text is about to change, which outdates the last snapshot. */
    default void editing(DocumentEvent event) {}

    /** The viewer shows another document, as after a rename. It is not analysed yet. */
    default void replaced() {}

    /** The {@link VisibleLines} has moved. */
    default void scrolled() {}
  }

  private record Versioned(long version, Snapshot snapshot) {}

  private final ITextViewer viewer;
  private final Display display;
  private final VisibleLines viewport;
  private final List<SnapshotListener> listeners = new CopyOnWriteArrayList<>();
  private final AtomicLong version = new AtomicLong();
  private final Job job = Job.createSystem("Analysing the shop", this::analyse);
  private final TextListener changes = new TextListener();
  private final Consumer<ShopSession> scheduled = this::sessionChanged;
  private final AtomicInteger rereads = new AtomicInteger();
  private volatile @Nullable IDocument document;
  private volatile @Nullable ShopSession file;
  private volatile @Nullable Versioned latest;

  private LiveShop(ITextViewer viewer) {
    this.viewer = viewer;
    display = viewer.getTextWidget().getDisplay();
    viewport = new VisibleLines(viewer, () -> listeners.forEach(SnapshotListener::scrolled));
    viewer.addTextInputListener(changes);
    viewer
        .getTextWidget()
        .addDisposeListener(
            event -> {
              OPEN.remove(viewer);
              listeners.clear();
              follow(null);
            });
    follow(viewer.getDocument());
  }

  /** Follows a viewer from now until it is disposed. UI thread only. */
  public static LiveShop on(ITextViewer viewer) {
    return OPEN.computeIfAbsent(viewer, LiveShop::new);
  }

  /** Null unless the viewer shows a shop. */
  public static @Nullable LiveShop of(@Nullable ITextViewer viewer) {
    return viewer == null ? null : OPEN.get(viewer);
  }

  /** Null unless the editor shows a shop. */
  public static @Nullable LiveShop in(@Nullable IAdaptable editor) {
    return editor == null ? null : of(editor.getAdapter(ITextViewer.class));
  }

  /** The live shops that show a document: a split or cloned editor makes two. */
  public static Collection<LiveShop> showing(IDocument document) {
    return OPEN.values().stream().filter(shop -> shop.document == document).toList();
  }

  /** The snapshot of a viewer's present text, if it shows a shop and has one. Any thread. */
  public static @Nullable Snapshot currentOf(ITextViewer viewer) {
    LiveShop shop = of(viewer);
    return shop == null ? null : shop.current();
  }

  public ITextViewer viewer() {
    return viewer;
  }

  /** Null for a text that is in no file. */
  public @Nullable ShopSession file() {
    return file;
  }

  /** What reads the shop's other files, as their editors show them. */
  public SourceProvider files() {
    ShopSession shared = file;
    return shared == null ? new DiskSources() : shared.editedFiles();
  }

  /** The latest analysis, which may be of an earlier text. Any thread. */
  public Optional<Analysis> recent() {
    Versioned last = latest;
    return last == null ? Optional.empty() : Optional.of(last.snapshot().analysis());
  }

  public VisibleLines viewport() {
    return viewport;
  }

  public void addListener(SnapshotListener listener) {
    listeners.add(listener);
  }

  public void removeListener(SnapshotListener listener) {
    listeners.remove(listener);
  }

  /** The snapshot of the present text, or null while it is being made. Any thread. */
  public @Nullable Snapshot current() {
    Versioned last = latest;
    return last != null && last.version() == version.get() ? last.snapshot() : null;
  }

  /** Waits for {@link #current}, with a progress dialog if it takes long; null if cancelled. */
  public @Nullable Snapshot await() {
    if (current() != null) {
      return current();
    }
    job.wakeUp();
    try {
      job.join(UNNOTICED_WAIT_MILLIS, null);
      if (current() == null) {
        PlatformUI.getWorkbench().getProgressService().busyCursorWhile(this::join);
      }
    } catch (InterruptedException | OperationCanceledException cancelled) {
      return null;
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e.getCause());
    }
    return current();
  }

  /** Runs on the UI thread later, unless the viewer is gone by then. Any thread. */
  public void later(Runnable work) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (document != null) {
              work.run();
            }
          });
    }
  }

  private void join(IProgressMonitor monitor) throws InterruptedException {
    monitor.beginTask("Reading the shop", IProgressMonitor.UNKNOWN);
    while (current() == null && job.getState() != Job.NONE) {
      job.wakeUp();
      job.join(UNNOTICED_WAIT_MILLIS, monitor);
    }
  }

  private void follow(@Nullable IDocument next) {
    version.incrementAndGet();
    job.cancel();
    latest = null;
    IDocument previous = document;
    if (previous != null) {
      previous.removeDocumentListener(changes);
    }
    ShopSession previousFile = file;
    if (previousFile != null) {
      previousFile.removeListener(scheduled);
    }
    ShopSession nextFile = next == null ? null : ShopSessions.of(next);
    document = next;
    file = nextFile;
    if (nextFile != null) {
      nextFile.addListener(scheduled);
    }
    if (next != null) {
      next.addDocumentListener(changes);
      listeners.forEach(SnapshotListener::replaced);
      job.schedule();
    }
  }

  private void analyse(IProgressMonitor monitor) {
    long wanted = version.get();
    IDocument source = document;
    if (source == null) {
      return;
    }
    Snapshot same = current();
    Snapshot snapshot;
    if (same != null) {
      snapshot = same.with(reportOf(same.analysis()));
    } else {
      String text = source.get();
      ShopSession shared = file;
      // Compare viewers and previews show text that is in no file.
      Analysis analysis = shared != null ? shared.analyze(text) : ShopPipeline.analyze(text);
      if (monitor.isCanceled()) {
        return;
      }
      snapshot = Snapshot.of(analysis, reportOf(analysis));
    }
    if (wanted == version.get()) {
      latest = new Versioned(wanted, snapshot);
      later(() -> publish(snapshot));
      refreshIfRescheduled();
    }
  }

  private void publish(Snapshot snapshot) {
    if (snapshot == current()) {
      listeners.forEach(listener -> listener.analysed(snapshot));
    }
  }

  /** A change to another of the shop's files outdates the snapshot as an edit does. */
  private void sessionChanged(ShopSession shop) {
    int count = shop.rereads();
    if (rereads.getAndSet(count) == count) {
      refreshIfRescheduled();
    } else {
      version.incrementAndGet();
      job.cancel();
      job.schedule(SHORTEST_PAUSE_MILLIS);
    }
  }

  private void refreshIfRescheduled() {
    Snapshot snapshot = current();
    if (snapshot != null && snapshot.report() != reportOf(snapshot.analysis())) {
      job.schedule();
    }
  }

  private @Nullable ShopReport reportOf(Analysis analysis) {
    ShopSession shared = file;
    return shared == null ? null : shared.reportOf(analysis);
  }

  private final class TextListener implements IDocumentListener, ITextInputListener {
    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
      version.incrementAndGet();
      listeners.forEach(listener -> listener.editing(event));
    }

    @Override
    public void documentChanged(DocumentEvent event) {
      // Incremented again, since the job may have read the text between the two events.
      version.incrementAndGet();
      int pause = event.getDocument().getLength() / CHARACTERS_PER_PAUSE_MILLI;
      job.cancel();
      job.schedule(Math.max(SHORTEST_PAUSE_MILLIS, Math.min(pause, LONGEST_PAUSE_MILLIS)));
    }

    @Override
    public void inputDocumentAboutToBeChanged(@Nullable IDocument old, @Nullable IDocument next) {}

    @Override
    public void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
      follow(next);
    }
  }
}
