package cache;

public @interface Setting {
  String PREFIX = "cache.";

  String value();

  boolean internal() default false;
}
