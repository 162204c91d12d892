const DONE = "done";

export function count(bus: Bus): void {
  bus.emit("start");
  bus.emit(DONE, 42);
}
