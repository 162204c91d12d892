import module java.base;

final String greeting = "kv.greeting";

record Pair(int left, int right) {}

void main() {
  int size = switch (new Pair(1, 2)) {
    case Pair(int left, _) when left > 0 -> { yield Integer.getInteger(greeting); }
    default -> 0;
  };
  System.getProperty(size > 0 ? greeting : "kv.silence");
}
