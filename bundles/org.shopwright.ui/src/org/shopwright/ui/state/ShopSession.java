package org.shopwright.ui.state;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.files.EditedShop;
import org.shopwright.language.Analysis;
import org.shopwright.language.source.DiskSources;
import org.shopwright.language.source.SourceProvider;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.ShopReport;
import org.shopwright.report.SourceId;
import org.shopwright.ui.state.ShopState.Phase;

/**
 * One shop file, in the workspace or not, with its latest analysis and schedule. Any thread may use
 * it, and only {@link #analyze} blocks.
 */
public final class ShopSession {
  private final SourceId id;
  private final String name;
  private final @Nullable IFile resource;
  private final AnalysisCache analyses = new AnalysisCache();
  private final ListenerList<Consumer<ShopSession>> listeners = new ListenerList<>();

  private final ShopReader reader;
  private final ScenarioRuns scenarios = new ScenarioRuns(this);
  private final AnalysisCache analysesOfUser = new AnalysisCache();
  private volatile Optional<SourceId> partOf = Optional.empty();

  private final AtomicInteger rereads = new AtomicInteger();
  private volatile ShopState state = ShopState.INITIAL;
  private volatile @Nullable ITextFileBuffer buffer;
  private volatile boolean tryingEdits;
  private @Nullable SchedulingJob job;

  ShopSession(SourceId id, String name, @Nullable IFile resource) {
    this.id = id;
    this.name = name;
    this.resource = resource;
    // A shop outside the workspace has its other files outside it too.
    reader = new ShopReader(id, resource == null ? new DiskSources() : new WorkspaceSources());
  }

  public SourceId id() {
    return id;
  }

  /** Returns the shop in which the editor last checked this file, if it is only a part. */
  public Optional<SourceId> partOf() {
    return partOf;
  }

  /** Returns the file's name, without its folder. */
  public String name() {
    return name;
  }

  /** Returns the file in the workspace, or null for one outside it. */
  public @Nullable IFile resource() {
    return resource;
  }

  public ScenarioRuns scenarios() {
    return scenarios;
  }

  /** Returns how far the latest run has come. */
  public ShopState state() {
    return state;
  }

  /** Parses and validates the shop with this text in its editor. Never call it on the UI thread. */
  public Analysis analyze(String text) {
    EditedShop shop = reader.withUser(text);
    Analysis analysis = shop.choose(analyze(shop.own()), analysesOfUser::get);
    Optional<SourceId> whole =
        Optional.of(analysis.sources().main().id()).filter(main -> !main.equals(id));
    if (!whole.equals(partOf)) {
      partOf = whole;
      tellListeners();
    }
    return analysis;
  }

  /** Returns the analysis of the shop with exactly this text, if there is one at hand. */
  public @Nullable Analysis analysisOf(String text) {
    return analysisOf(reader.asEdited(text));
  }

  /** Returns the report of a run that has ended, and was of exactly the analysed sources. */
  public @Nullable ShopReport reportOf(Analysis analysis) {
    ShopState now = state;
    return now.isOf(analysis.sources()) ? now.report() : ShopSessions.reportOf(analysis.sources());
  }

  /** Returns the shop's sources with this text as the file's, and any others as they are saved. */
  public SourceSet asSaved(String text) {
    return reader.asSaved(text);
  }

  /** Returns what reads the shop's files as they are saved. */
  public SourceProvider savedFiles() {
    return reader.saved();
  }

  /** Returns what reads them as their editors show them. */
  public SourceProvider editedFiles() {
    return reader.edited();
  }

  /** Adds a listener, which hears of every new state, on any thread. */
  public void addListener(Consumer<ShopSession> listener) {
    listeners.add(listener);
  }

  /** Removes a listener. */
  public void removeListener(Consumer<ShopSession> listener) {
    listeners.remove(listener);
  }

  /** Schedules the saved sources, in place of any run of others. */
  public void scheduleSaved(SourceSet sources) {
    tryingEdits = false;
    schedule(sources);
  }

  /** Schedules an editor's text, to show what a change would do before it is saved. */
  public void tryEdits(String text) {
    ITextFileBuffer open = buffer;
    tryingEdits = open != null && open.isDirty();
    schedule(reader.asEdited(text));
  }

  /** Tells whether the latest run is of a text that is not saved. */
  public boolean isTryingEdits() {
    return tryingEdits;
  }

  /** Schedules the latest run's text again, if its other files have changed. */
  public void reread() {
    rereads.incrementAndGet();
    ShopState seen = state;
    SourceSet sources = tryingEdits ? reader.asEdited(seen.text()) : asSaved(seen.text());
    if (seen.phase() == Phase.IDLE || seen.isOf(sources)) {
      announce();
    } else if (!start(sources, RunKind.USUAL, seen.sources())) {
      reread();
    }
  }

  /**
   * Counts the changes to the shop's other files, each of which outdates the analyses before it.
   */
  public int rereads() {
    return rereads.get();
  }

  /** Searches the latest text again by the clock, and keeps the better schedule. */
  public void searchLonger() {
    start(state.sources(), RunKind.LONGER, null);
  }

  /** Has the exact solver prove or improve the latest schedule. */
  public void prove() {
    start(state.sources(), RunKind.PROOF, null);
  }

  /** Ends the run in progress, which keeps its best schedule. */
  public void stop() {
    scenarios.stop();
    Job running;
    synchronized (this) {
      running = job;
    }
    if (running != null) {
      running.cancel();
    }
  }

  boolean reads(Set<SourceId> files) {
    return reader.reads(files);
  }

  /** Tells whether any text of the shop has named another file, which is here on disk. */
  public boolean reads(Path file) {
    return reader.reads(file);
  }

  /** Has the editor analyse the shop again, without scheduling it. */
  void outdate() {
    rereads.incrementAndGet();
    tellListeners();
  }

  @Nullable ITextFileBuffer buffer() {
    return buffer;
  }

  void open(ITextFileBuffer opened) {
    buffer = opened;
  }

  void close() {
    buffer = null;
    tryingEdits = false;
  }

  /** Applies a job's change to the state, unless a newer job has replaced that one. */
  void update(SchedulingJob from, UnaryOperator<ShopState> change) {
    synchronized (this) {
      if (!from.equals(job)) {
        return;
      }
      state = change.apply(state);
      if (state.phase() != Phase.RUNNING) {
        job = null;
      }
    }
    announce();
  }

  void announce() {
    tellListeners();
    ShopSessions.announce(this);
  }

  void tellListeners() {
    for (Consumer<ShopSession> listener : listeners) {
      SafeRunner.run(() -> listener.accept(this));
    }
  }

  Analysis analyze(SourceSet sources) {
    Analysis known = analysisOf(sources);
    return known != null ? known : analyses.get(sources);
  }

  private @Nullable Analysis analysisOf(SourceSet sources) {
    Analysis scheduled = state.analysis();
    return scheduled != null && scheduled.sources().equals(sources)
        ? scheduled
        : analyses.peek(sources);
  }

  private void schedule(SourceSet sources) {
    if (needsRun(sources)) {
      start(sources, RunKind.USUAL, null);
    } else {
      announce();
    }
  }

  private synchronized boolean needsRun(SourceSet sources) {
    SchedulingJob current = job;
    boolean heldBack = current != null && buffer != null && current.isWaitingItsTurn();
    return heldBack || !state.isOf(sources) || state.phase() == Phase.STOPPED;
  }

  /**
   * Does nothing and returns false if the latest run is no longer of the {@code expected} sources.
   */
  private boolean start(SourceSet sources, RunKind kind, @Nullable SourceSet expected) {
    SchedulingJob next = new SchedulingJob(this, sources, kind);
    Job superseded;
    synchronized (this) {
      if (expected != null && !state.isOf(expected)) {
        return false;
      }
      superseded = job;
      job = next;
      state = state.started(sources, kind);
    }
    if (superseded != null) {
      superseded.cancel();
    }
    next.schedule();
    announce();
    return true;
  }
}
