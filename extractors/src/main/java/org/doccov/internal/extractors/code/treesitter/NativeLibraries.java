package org.doccov.internal.extractors.code.treesitter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.doccov.api.DoccovException;
import org.treesitter.utils.NativeUtils;

/**
 * Loads tree-sitter's native code. Left alone, the binding would unpack it straight into the shared
 * temporary folder and leave it there until Java ends. This class unpacks it into a folder of its
 * own, and removes that as soon as the code is loaded.
 */
final class NativeLibraries {
  /** The binding takes its libraries from the folder that this property names. */
  private static final String FOLDER_PROPERTY = "tree-sitter-lib";

  private static final String FOLDER_PREFIX = "doccov-native-";
  private static final String OTHER_FOLDER =
      "name a folder of your own that allows execution, with DOCCOV_OPTS=-Djava.io.tmpdir=FOLDER (for Maven, MAVEN_OPTS)";
  private static final String OTHER_PLATFORM =
      "run doccov on Linux with glibc, on macOS, or on Windows for x86-64; or read these files with the 'regex' extractor";
  private static final int WRITABLE_BY_OTHERS = 0b000_010_010;
  private static final int STICKY = 0b1_000_000_000;
  private static final Set<String> LOADED = new HashSet<>();

  private NativeLibraries() {}

  /** Takes a name such as {@code tree-sitter-go}. A failure leaves nothing half loaded. */
  static synchronized void load(String library) {
    if (LOADED.contains(library)) {
      return;
    }
    String resource =
        resourceName(
            System.getProperty("os.name"), System.getProperty("os.arch"), usesMusl(), library);
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    try {
      Path folder = privateFolder(temporary);
      try {
        unpack(resource, folder);
        loadFrom(folder, library);
      } finally {
        if (!remove(folder)) {
          removeOlderFolders(temporary);
        }
      }
    } catch (IOException failure) {
      throw new DoccovException(
          "cannot unpack tree-sitter's native code into "
              + temporary
              + " ("
              + failure
              + "); "
              + OTHER_FOLDER);
    } catch (UnsatisfiedLinkError | IllegalCallerException failure) {
      throw new DoccovException(
          "cannot load tree-sitter's native code ("
              + failure.getMessage()
              + "); "
              + (failure instanceof IllegalCallerException
                  ? "give Java the flag --enable-native-access=ALL-UNNAMED"
                  : OTHER_FOLDER));
    }
    LOADED.add(library);
  }

  static String resourceName(String osName, String osArch, boolean musl, String library) {
    String system = osName.toLowerCase(Locale.ROOT);
    String processor = osArch.equals("amd64") ? "x86_64" : osArch;
    String ending =
        system.contains("linux") && !musl
            ? "linux-gnu-" + library + ".so"
            : system.contains("mac")
                ? "macos-" + library + ".dylib"
                : system.contains("windows") ? "windows-" + library + ".dll" : "";
    String resource = "lib/" + processor + "-" + ending;
    if (ending.isEmpty() || NativeUtils.class.getResource("/" + resource) == null) {
      throw new DoccovException(
          "tree-sitter has no native code for "
              + osName
              + (musl ? " with musl" : "")
              + " on "
              + osArch
              + "; "
              + OTHER_PLATFORM);
    }
    return resource;
  }

  /** Code for glibc may load there and crash later, so it is not tried. */
  private static boolean usesMusl() {
    try (InputStream maps = new FileInputStream("/proc/self/maps")) {
      return new String(maps.readAllBytes(), ISO_8859_1).contains("/ld-musl-");
    } catch (IOException notLinux) {
      return false;
    }
  }

  /** A new folder that no other user can write, rename or replace. */
  static Path privateFolder(Path parent) throws IOException {
    Path folder =
        parent
            .toRealPath()
            .resolve(FOLDER_PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    // Creating fails if the name is taken, so it need not come from SecureRandom, which is slow to
    // start.
    if (!folder.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      Files.createDirectory(folder);
    } else {
      Files.createDirectory(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      Object user = Files.getAttribute(folder, "unix:uid");
      for (Path above = folder; above != null; above = above.getParent()) {
        int mode = (Integer) Files.getAttribute(above, "unix:mode");
        Object owner = Files.getAttribute(above, "unix:uid");
        if (((mode & WRITABLE_BY_OTHERS) != 0 && (mode & STICKY) == 0)
            || !(owner.equals(user) || owner.equals(0))) {
          remove(folder);
          throw new DoccovException(
              "tree-sitter's native code is not loaded from "
                  + parent
                  + ", since another user can write to "
                  + above
                  + "; "
                  + OTHER_FOLDER);
        }
      }
    }
    return folder;
  }

  private static void unpack(String resource, Path folder) throws IOException {
    Files.createDirectory(folder.resolve("lib"));
    try (InputStream in =
        Objects.requireNonNull(NativeUtils.class.getResourceAsStream("/" + resource))) {
      Files.copy(in, folder.resolve(resource));
    }
  }

  private static void loadFrom(Path folder, String library) {
    // Maven may hold several copies of this class, and they share the properties.
    Properties properties = System.getProperties();
    synchronized (properties) {
      Object earlier = properties.setProperty(FOLDER_PROPERTY, folder.toString());
      try {
        NativeUtils.loadLib("lib/" + library);
      } finally {
        if (earlier == null) {
          properties.remove(FOLDER_PROPERTY);
        } else {
          properties.put(FOLDER_PROPERTY, earlier);
        }
      }
    }
  }

  /** Windows cannot remove a library while it is loaded, so a later run does. */
  static void removeOlderFolders(Path temporary) {
    File[] folders = temporary.toFile().listFiles((parent, name) -> name.startsWith(FOLDER_PREFIX));
    long aMinuteAgo = System.currentTimeMillis() - TimeUnit.MINUTES.toMillis(1);
    for (File folder : folders == null ? new File[0] : folders) {
      if (folder.lastModified() < aMinuteAgo) {
        remove(folder.toPath());
      }
    }
  }

  private static boolean remove(Path path) {
    File[] children = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
    for (File child : children == null ? new File[0] : children) {
      remove(child.toPath());
    }
    return path.toFile().delete();
  }
}
