package io.reprise.lucene.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import org.apache.lucene.index.MergeState;
import org.apache.lucene.store.IOContext;
import org.jspecify.annotations.Nullable;

/** Calls that only later versions of Lucene 10 have. On the earlier ones they do nothing. */
final class NewerLucene {
  private static final @Nullable MethodHandle CHECK_ABORTED = findCheckAborted();

  private NewerLucene() {}

  private static @Nullable MethodHandle findCheckAborted() {
    try {
      return MethodHandles.publicLookup()
          .findVirtual(MergeState.class, "checkAborted", MethodType.methodType(void.class));
    } catch (NoSuchMethodException | IllegalAccessException older) {
      return null;
    }
  }

  /** Throws Lucene's exception for an aborted merge, inside an unchecked one. */
  static void checkAborted(MergeState merge) {
    try {
      if (CHECK_ABORTED != null) {
        CHECK_ABORTED.invokeExact(merge);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new AssertionError(e);
    }
  }

  /** Returns {@code context.withHints(FileTypeHint.DATA)}, as Lucene's formats open their data. */
  static IOContext forData(IOContext context) {
    try {
      Class<?> hint = Class.forName(IOContext.class.getName() + "$FileOpenHint");
      Class<?> fileType = Class.forName(IOContext.class.getPackageName() + ".FileTypeHint");
      Object hints = Array.newInstance(hint, 1);
      Array.set(hints, 0, fileType.getField("DATA").get(null));
      return (IOContext)
          IOContext.class.getMethod("withHints", hint.arrayType()).invoke(context, hints);
    } catch (ReflectiveOperationException older) {
      return context;
    }
  }
}
