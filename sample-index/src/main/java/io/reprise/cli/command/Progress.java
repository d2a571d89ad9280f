package io.reprise.cli.command;

import io.reprise.cli.output.Escapes;
import io.reprise.cli.output.Numbers;
import io.reprise.cli.output.Terminal;
import io.reprise.cli.store.Indexer;
import java.util.function.DoubleConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * Shows indexing on standard error, if that is a terminal: a bar for each large document, and a
 * running count of the small ones, and then how far their shared volumes are built.
 */
final class Progress implements Indexer.Listener, DoubleConsumer, AutoCloseable {
  private static final int STEPS = 100;
  private static final int SMALL_BATCH = 1 << 18;
  private static final int MAX_NAME = 24;
  private static final String CLEAR_LINE = "\r\u001b[K";

  private final Terminal terminal;
  private @Nullable ProgressBar bar;
  private long documents;
  private long unshown;
  private int shownStep;
  private boolean dirty;

  Progress(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void adding(String name, int length, boolean large) {
    if (!terminal.screen().err()) {
      return;
    }
    documents++;
    unshown += length;
    if (large || bar != null) {
      close();
    }
    if (large) {
      bar = newBar(name);
    } else if (unshown >= SMALL_BATCH) {
      unshown = 0;
      show("indexing: " + Numbers.counted(documents, "document"));
    }
  }

  @Override
  public void accept(double built) {
    if (bar != null) {
      bar.stepTo((long) (built * STEPS));
    } else if (terminal.screen().err() && (int) (built * STEPS) != shownStep) {
      shownStep = (int) (built * STEPS);
      show("building: " + shownStep + "%");
    }
  }

  /** Clears the line, so that a message can follow. */
  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
    clear();
  }

  /** Says something on a line of its own. */
  synchronized void say(String message) {
    clear();
    terminal.say(message);
  }

  private synchronized void clear() {
    if (dirty) {
      terminal.status(CLEAR_LINE);
      dirty = false;
    }
  }

  private synchronized void show(String line) {
    terminal.status(CLEAR_LINE + line);
    dirty = true;
  }

  private ProgressBar newBar(String name) {
    String label = Escapes.forScreen(name);
    return new ProgressBarBuilder()
        .setTaskName(label.substring(Math.max(0, label.length() - MAX_NAME)))
        .setInitialMax(STEPS)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(250)
        .continuousUpdate()
        .setConsumer(
            new ProgressBarConsumer() {
              @Override
              public int getMaxRenderedLength() {
                return terminal.screen().width() - 1;
              }

              @Override
              public void accept(String rendered) {
                show(rendered);
              }

              @Override
              public void close() {}
            })
        .build();
  }
}
