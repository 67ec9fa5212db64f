#include "running_board.h"

namespace {

std::string field(const std::string &reply, const std::string &name) {
  const size_t start = reply.find(" " + name + "=") + name.size() + 2;
  return reply.substr(start, reply.find_first_of(" \n", start) - start);
}

/// A client that has read all there is. Nothing ticks, so only a command changes an item.
struct InStep : RunningBoard {
  InStep() {
    std::string reply;
    do {
      reply = ask(sync);
      sync = "sync epoch=" + field(reply, "epoch") + " since=" + field(reply, "rev");
    } while (field(reply, "more") == "1");
  }

  uint32_t park() { return call(sync + " wait_ms=10000"); }

  std::string sync = "sync";
};

}  // namespace

TEST_CASE_FIXTURE(InStep, "every parked call is answered at the next change") {
  const uint32_t ids[] = {park(), park()};
  calls->answer_due();
  for (const uint32_t id : ids) CHECK_FALSE(replies.contains(id));
  ask("set light=desk on=1");
  calls->answer_due();
  for (const uint32_t id : ids) CHECK(replies.at(id).find("\nlight ") != std::string::npos);
}

TEST_CASE_FIXTURE(InStep, "a parked call is answered when its time is up, and not before") {
  const pixels::Micros start = uptime_us();
  const uint32_t id = call(sync + " wait_ms=30");
  REQUIRE(loop_until([&] {
    calls->answer_due();
    return replies.contains(id);
  }));
  CHECK(uptime_us() - start >= 30'000);
  CHECK(replies[id].starts_with("ok"));
}

TEST_CASE_FIXTURE(InStep, "one call too many pushes the oldest out, with an answer") {
  const uint32_t oldest = park();
  for (size_t i = 1; i < CallDispatcher::MAX_PARKED; i++) park();
  const size_t answered = replies.size();
  CHECK_FALSE(replies.contains(oldest));
  park();
  CHECK(replies.contains(oldest));
  CHECK(replies.size() == answered + 1);
}

TEST_CASE_FIXTURE(InStep, "a long request isn't kept") {
  std::string request = sync + " wait_ms=10000 padding=";
  request.resize(CallDispatcher::MAX_PARKED_BYTES, 'x');
  CHECK_FALSE(replies.contains(call(request)));
  CHECK(replies.contains(call(request + "x")));
}

TEST_CASE_FIXTURE(InStep, "a call that wants no reply acts, and gets none") {
  calls->receive(CallDispatcher::NO_REPLY, sync + " wait_ms=10000");
  calls->receive(CallDispatcher::NO_REPLY, "set light=desk on=1 color=ff0000");
  CHECK(wire.shows(DESK, RED));
  calls->answer_due();
  CHECK_FALSE(replies.contains(CallDispatcher::NO_REPLY));
}
