struct timer;

int timer_start(struct timer *t, unsigned long millis);
void timer_stop(struct timer *t);
