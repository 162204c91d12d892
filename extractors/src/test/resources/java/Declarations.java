/* A fixture: every shape of declaration. class Commented {} */
package kv.shapes;

import static kv.shapes.Names.*;

import java.util.*;
import java.util.function.Function;

@SuppressWarnings({"unused", PREFIX + "raw"})
public abstract sealed class Declarations<T extends Comparable<? super T> & Cloneable>
    extends Base implements Runnable permits Declarations.Open {
  public static final String A = "a{", B = A + '}' + 1, C[] = {"c"};
  protected Map<String, List<int[]>> map = new HashMap<String, List<int[]>>(), other;
  private Object triple = Triple.<A, B, C>of(), less = a < b, more = c > d;
  int bare, sized[] = new int[2], last = bare instanceof Map<?, ?> ? 1 : 2;
  public Function<String, String> lambda = s -> { return System.getProperty(INHERITED + s); };
  private final Runnable anonymous = new Runnable() {
    @Override public void run() { System.getProperty("kv.anonymous"); }
  };
  static { System.getProperty(B); }
  { int unused = 0; }

  // doccov:ignore
  private void hidden() {}
  public Declarations() { super("kv.super"); }
  protected <U> Declarations(final U first, @Deprecated int... rest) throws Error, Exception {}

  /** Says "class" and } in a comment. */
  @Deprecated(since = """
      1.\
      2""")
  public
  abstract <R extends List<? extends T>> R
  generic(Map<String, R> in, int[] sizes[]);
  @Override // doccov:ignore
  public void run() {
    String key = "kv.local", changed = "kv.first";
    changed += "!";
    each(x -> { System.getProperty(key); });
    each(x -> { String quote = "\"}"; char brace = '{'; });
    switch (key) { case "a" -> { key.length(); } default -> System.getProperty(changed); }
    class Local { @Option(names = "--local") int field; }
  }
  public int old()[] { return null; }
  public void \u0065scaped(String größe) {}

  public static non-sealed class Open extends Declarations<String> { public int inner; }
  private static class Closed { public void unreachable() {} }
  public record Point<N>(@Option(names = {"-x", DASHES + "ex"}) N x, int... rest) implements Cloneable {
    public Point { Objects.requireNonNull(x); }
    public static int count = 0;
  }
  public enum Key implements Runnable {
    @Deprecated FIRST("kv.first"),
    SECOND(PREFIX + "second") { @Override public void run() {} },
    THIRD;
    Key(String name) {}
    public void run() {}
  }
  public interface Api { int LIMIT = 1; void open(); default void close() {} private void help() {} class In {} }
  public @interface Option { String[] names() default {"}"}; Deprecated old() default @Deprecated; int N = 1; }
}

class Base { protected static final String INHERITED = "kv."; public void notPublic() {} };
