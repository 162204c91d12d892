namespace tally {

class Timer {
 public:
  void start();

 private:
  void tick();
};

}
