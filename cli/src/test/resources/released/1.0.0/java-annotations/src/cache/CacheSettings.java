package cache;

public record CacheSettings(
    @Setting(Setting.PREFIX + "size") int size,
    @Setting(Setting.PREFIX + "lifetime") int lifetimeSeconds,
    @Setting(value = Setting.PREFIX + "trace", internal = true) boolean trace) {}
