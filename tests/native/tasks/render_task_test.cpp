#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <random>

#include "pixel_strip_tasks/cpu_budget.h"
#include "pixel_strip_tasks/power_supplies.h"
#include "running_board.h"

using pixels::Controller;
using pixels::Micros;

TEST_CASE_FIXTURE(RunningBoard, "frames go on while the loop does nothing") {
  ask("set light=desk on=1 effect=rainbow");
  CHECK(wire.gets_frames(DESK, 50));
}

TEST_CASE_FIXTURE(RunningBoard, "the last of a storm of commands is what shows") {
  const char *const requests[] = {
      "set light=desk on=1 effect=rainbow transition_ms=20",
      "set light=desk effect=off brightness=20 color=ff8000",
      "set light=desk on=toggle transition_ms=5",
      "configure strip=desk pixels=40",
      "configure strip=desk pixels=8",
      "picture lights=desk",
      "notify light=desk color=00ff00 duration_ms=3",
      "sync",
  };
  std::mt19937 random(1);
  for (int round = 0; round < 400; round++) {
    ask(requests[random() % std::size(requests)]);
    shared->change([](Controller &controller, Micros now) { controller.tick(now); });
    if (round % 20 != 0) continue;
    CHECK(save());
    ask("set light=desk on=1 effect=rainbow");
    REQUIRE(wire.gets_frames(DESK, 1));
  }
  ask("set light=desk on=1 effect=off brightness=255 color=0000ff");
  CHECK(wire.shows(DESK, BLUE));
}

TEST_CASE_FIXTURE(RunningBoard, "readers come and go on the tap while frames are sent") {
  ask("set light=desk on=1 effect=rainbow");
  sockaddr_un address{};
  address.sun_family = AF_UNIX;
  (folder.path + "/tap").copy(address.sun_path, sizeof(address.sun_path) - 1);
  for (int reader = 0; reader < 5; reader++) {
    const int connection = socket(AF_UNIX, SOCK_STREAM, 0);
    REQUIRE(connect(connection, reinterpret_cast<sockaddr *>(&address), sizeof(address)) == 0);
    uint32_t words[1000];
    CHECK(recv(connection, words, sizeof(words), MSG_WAITALL) == sizeof(words));
    CHECK(words[0] == DESK);
    close(connection);
  }
}

TEST_CASE_FIXTURE(RunningBoard, "nothing is sent once the task has stopped") {
  ask("set light=desk on=1 effect=rainbow");
  REQUIRE(wire.gets_frames(DESK, 2));
  task->stop();
  REQUIRE(loop_until([this] { return desk.pending() == 0; }));
  const uint32_t frames = wire.at(DESK).frames;
  ask("set light=desk effect=off color=ff0000");
  CHECK(desk.pending() == 0);
  CHECK(wire.at(DESK).frames == frames);
}

TEST_CASE_FIXTURE(RunningBoard, "a supply comes on before the first frame, and goes off after the last") {
  std::vector<std::pair<bool, Wire::Pin>> switched;
  PowerSupplies supplies;
  supplies.add(1, [&](bool on) {
    // A supply takes its time, and the other strip must not wait for it.
    CHECK(wire.gets_frames(DESK, 3));
    switched.emplace_back(on, wire.at(SHELF));
  });
  ask("set light=desk on=1 effect=rainbow");
  supplies.update(*shared);
  CHECK(switched.empty());

  ask("set light=shelf on=1 color=ff0000");
  supplies.update(*shared);
  REQUIRE(switched.size() == 1);
  CHECK(switched[0].first);
  CHECK(switched[0].second.frames == 0);
  REQUIRE(wire.shows(SHELF, RED));

  ask("set light=shelf on=0 transition_ms=50");
  REQUIRE(loop_until([&] {
    supplies.update(*shared);
    return switched.size() == 2;
  }));
  CHECK_FALSE(switched[1].first);
  CHECK(switched[1].second.first_pixel == DARK);
  REQUIRE(wire.gets_frames(DESK, 5));
  CHECK(wire.at(SHELF).frames == switched[1].second.frames);
}

TEST_CASE("a light comes back as it was at the shutdown") {
  const ScratchFolder state;
  {
    RunningBoard board(state.path);
    board.ask("set light=desk on=1 color=0000ff");
    board.ask("configure strip=desk pixels=20");
    CHECK(board.save());
  }
  RunningBoard board(state.path);
  CHECK(board.wire.shows(DESK, BLUE));
  CHECK(board.ask("picture lights=desk").find("length=20") != std::string::npos);
}

TEST_CASE_FIXTURE(RunningBoard, "a store that fails doesn't hold up a shutdown") {
  std::filesystem::create_directories(store->files.place() + ".head/in the way");
  ask("set light=desk on=1");
  CHECK_FALSE(save());
  CHECK(std::string_view(store->files.last_failure()) == "Is a directory");
}

TEST_CASE("a signal that comes before the sleep isn't lost, and is used up") {
  Wakeup wakeup;
  const Micros start = uptime_us();
  wakeup.signal();
  wakeup.wait(pixels::NEVER);
  CHECK(uptime_us() - start < 50'000'000);
  const Micros until = uptime_us() + 2000;
  wakeup.wait(until);
  CHECK(uptime_us() >= until);
}

TEST_CASE("strips that ask for too much leave the loop a quarter of the time") {
  for (const Micros pass_us : {100, 5000, 40'000}) {
    CpuBudget budget;
    budget.rested(3'600'000'000);  // A quiet hour earns no more than one burst.
    Micros worked = 0, rested = 0, unbroken = 0;
    while (worked < 10'000'000) {
      budget.worked(pass_us);
      const Micros rest = budget.rest_due();
      budget.rested(rest);
      worked += pass_us;
      rested += rest;
      unbroken = rest > 0 ? 0 : unbroken + pass_us;
      REQUIRE(unbroken <= 12'000);
    }
    CHECK(static_cast<double>(rested) / (worked + rested) == doctest::Approx(0.25).epsilon(0.002));
  }
}

TEST_CASE("strips that ask for less are never held back") {
  CpuBudget budget;
  for (int frame = 0; frame < 100; frame++) {
    budget.worked(11'000);
    REQUIRE(budget.rest_due() == 0);
    budget.rested(4000);
  }
}
