package org.fraceeg.recording.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The names in a folder, indexed so that finding one recording's companions does not take longer as
 * the folder grows.
 *
 * <p>The listing of a large folder is kept while the folder's time of change stays the same. That
 * time moves in ticks, and a file added within the same tick would not show in it. So a listing is
 * trusted only if it was made a whole tick after that time was first seen.
 */
public final class Listing {
  private static final int FEWEST_KEPT = 64;
  private static final int MOST_FOLDERS = 16;
  private static final long FINE_TICK = TimeUnit.MILLISECONDS.toNanos(50);
  private static final long COARSE_TICK = TimeUnit.MILLISECONDS.toNanos(2100);

  /** Some network drives do not report changes to a folder, so no listing is kept for long. */
  private static final long LONGEST_KEPT = TimeUnit.SECONDS.toNanos(3);

  private static final Map<Path, Listing> KEPT = new LinkedHashMap<>(16, 0.75f, true);

  private final Path folder;
  private final @Nullable FileTime changed;
  private final long firstSeen;
  private final long made = System.nanoTime();
  private final List<String> names;
  private final Map<String, Map<Object, List<String>>> indices = new ConcurrentHashMap<>();

  private Listing(Path folder, @Nullable FileTime changed, long firstSeen) {
    this.folder = folder;
    this.changed = changed;
    this.firstSeen = firstSeen;
    String[] found = folder.toFile().list();
    names = found == null ? Collections.emptyList() : Arrays.asList(found);
  }

  /** The listing of the folder in which a file lies. */
  public static Listing around(Path file) {
    Path whole = file.toAbsolutePath();
    Path folder = whole.getParent();
    return of(folder == null ? whole : folder);
  }

  /** The listing of a folder as it is now; an empty one if it cannot be read. */
  public static Listing of(Path folder) {
    FileTime changed = changed(folder);
    Listing kept;
    synchronized (KEPT) {
      kept = KEPT.get(folder);
    }
    long firstSeen = System.nanoTime();
    if (kept != null && changed != null && changed.equals(kept.changed)) {
      long tick = changed.toMillis() % 1000 == 0 ? COARSE_TICK : FINE_TICK;
      if (kept.made - kept.firstSeen > tick && firstSeen - kept.made < LONGEST_KEPT) {
        return kept;
      }
      firstSeen = kept.firstSeen;
    }
    Listing listing = new Listing(folder, changed, firstSeen);
    if (listing.names.size() >= FEWEST_KEPT) {
      synchronized (KEPT) {
        KEPT.put(folder, listing);
        if (KEPT.size() > MOST_FOLDERS) {
          KEPT.remove(KEPT.keySet().iterator().next());
        }
      }
    }
    return listing;
  }

  private static @Nullable FileTime changed(Path folder) {
    try {
      return Files.getLastModifiedTime(folder);
    } catch (IOException e) {
      return null;
    }
  }

  /**
   * The files whose names have one of some keys, in order.
   *
   * @param index names the rule, whose results are kept; one name must always come with the same
   *     rule
   * @param rule gives a name's key, or nothing for a name that is of no interest
   */
  public List<Path> find(String index, Function<String, Optional<?>> rule, Collection<?> keys) {
    Map<Object, List<String>> byKey = indices.computeIfAbsent(index, absent -> indexed(rule));
    return keys.stream()
        .distinct()
        .flatMap(key -> byKey.getOrDefault(key, Collections.emptyList()).stream())
        .map(name -> new File(folder.toFile(), name))
        .filter(File::isFile)
        .map(File::toPath)
        .sorted()
        .collect(Collectors.toList());
  }

  private Map<Object, List<String>> indexed(Function<String, Optional<?>> rule) {
    Map<Object, List<String>> byKey = new HashMap<>();
    for (String name : names) {
      rule.apply(name)
          .ifPresent(key -> byKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(name));
    }
    return byKey;
  }
}
