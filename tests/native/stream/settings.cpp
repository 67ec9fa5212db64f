#include "streamed.h"

using namespace rig;

namespace {

const Bytes RED_FRAME = packet({}, {255, 0, 0}), BLACK_FRAME = packet({}, {0, 0, 0});
const Pixel RED{255, 0, 0, 0}, GREEN{0, 255, 0, 0}, BLUE{0, 0, 255, 0}, DARK{};

/// One pixel, whose light is green.
struct Green : Streamed {
  explicit Green(const std::string &settings = "") : Streamed(1) {
    send("configure strip=s dither=0" + (settings.empty() ? "" : " " + settings));
    send("set light=s on=1 color=00ff00");
  }
  /// Sends a frame every second, and gives what shows.
  Pixel play(const Bytes &frame, int seconds = 1) {
    for (int i = 0; i < seconds; i++) {
      receive(frame);
      run_ms(1000);
    }
    return shown(0)[0];
  }
  bool reports_on() { return item("light").at("on") == "1"; }
  bool streaming() { return item("meter").at("streaming") == "1"; }
};

}  // namespace

TEST_CASE("a black stream gives way to a request, until it has light") {
  Green rig;
  CHECK(rig.play(BLACK_FRAME) == DARK);
  CHECK(rig.streaming());
  rig.send("set light=s on=1 color=0000ff");
  CHECK(!rig.streaming());
  CHECK(rig.play(BLACK_FRAME, 60) == BLUE);
  rig.run_ms(10'000);
  CHECK(rig.play(BLACK_FRAME) == BLUE);
  CHECK(rig.play(RED_FRAME) == RED);
  CHECK(rig.play(BLACK_FRAME) == DARK);
}

TEST_CASE("it gives way to a zone, and to a request between a slow sender's frames") {
  Green rig;
  rig.send("save_zone zone=z strip=s name=Z from=0 to=0");
  rig.play(BLACK_FRAME);
  rig.run_ms(4000);
  rig.send("set light=z on=1 color=0000ff");
  CHECK(rig.play(BLACK_FRAME) == BLUE);
}

TEST_CASE("the light fades in as a black stream gives way") {
  Green rig;
  rig.play(BLACK_FRAME);
  rig.send("set light=s on=1 transition_ms=1000");
  const int halfway = rig.shown(500)[0][1];
  CHECK((halfway > 0 && halfway < 255));
}

TEST_CASE("a request under a lit stream doesn't show in its dark scenes") {
  Green rig;
  rig.play(RED_FRAME);
  rig.send("set light=s on=1 color=0000ff");
  CHECK(rig.play(BLACK_FRAME) == DARK);
}

TEST_CASE("a stream wakes a strip, and leaves it off and as it was") {
  Green rig("ddp_wakes=1");
  rig.send("set light=s on=0");
  rig.run_ms(5000);
  rig.power_cycle();
  rig.run_ms(5000);
  const auto before = rig.view();
  const size_t writes = rig.flash.writes;
  rig.play(BLACK_FRAME, 5);
  CHECK(!rig.reports_on());
  CHECK(rig.play(RED_FRAME, 5) == RED);
  CHECK((rig.reports_on() && rig.streaming()));
  for (const Frame &frame : rig.record_ms(5000)) REQUIRE(frame.pixels()[0][1] == 0);
  CHECK(rig.shown(0)[0] == DARK);
  CHECK(rig.view() == before);
  CHECK(rig.flash.writes == writes);
  rig.send("set light=s on=1");
  CHECK(rig.shown()[0] == GREEN);
}

TEST_CASE("a woken strip stays on through a dark scene, and not for an idle sender") {
  for (const std::string timeout : {"2500", "0"}) {
    Green rig("ddp_wakes=1 ddp_timeout_ms=" + timeout);
    rig.send("set light=s on=0");
    rig.play(RED_FRAME);
    rig.play(BLACK_FRAME, 28);
    CHECK(rig.reports_on());
    rig.play(BLACK_FRAME, 2);
    CHECK(!rig.reports_on());
    CHECK(rig.play(RED_FRAME) == RED);
  }
}

TEST_CASE("switching off wins over a stream that wakes, until that has stopped or gone idle") {
  for (const std::string off : {"0", "toggle"}) {
    Green rig("ddp_wakes=1");
    rig.play(RED_FRAME);
    rig.send("set light=s on=" + off);
    CHECK(rig.play(RED_FRAME, 100) == DARK);
    rig.play(BLACK_FRAME, 20);
    CHECK(rig.play(RED_FRAME) == DARK);
    // A dark scene of which only the first frame is sent.
    rig.play(BLACK_FRAME);
    rig.run_ms(20'000);
    CHECK(rig.play(RED_FRAME) == DARK);
    rig.play(BLACK_FRAME, 31);
    CHECK(rig.play(RED_FRAME) == RED);

    rig.play(BLACK_FRAME);
    rig.send("set light=s on=" + off);
    CHECK(rig.play(RED_FRAME) == DARK);
    rig.run_ms(2000);
    CHECK(rig.play(RED_FRAME) == RED);
  }
}

TEST_CASE("switching off under an idle sender doesn't keep the next film dark") {
  Green rig("ddp_wakes=1");
  rig.play(BLACK_FRAME);
  rig.send("set light=s on=0");
  rig.play(BLACK_FRAME);
  CHECK(rig.play(RED_FRAME) == RED);
  rig.send("configure strip=s ddp_wakes=0");
  CHECK(rig.play(RED_FRAME) == DARK);
  CHECK(!rig.reports_on());
}

TEST_CASE("a stream can play at full, and the light keeps its own brightness") {
  Green rig("gamma_percent=100");
  rig.send("set light=s on=1 brightness=3");
  CHECK(rig.play(RED_FRAME) == Pixel{3, 0, 0, 0});
  rig.send("configure strip=s ddp_full=1");
  CHECK(rig.shown()[0] == RED);
  CHECK(rig.shown(3000)[0] == Pixel{0, 3, 0, 0});
}

TEST_CASE("the last frame stays for the timeout") {
  for (const int timeout_ms : {500, 10'000, 3'600'000}) {
    Green rig("ddp_timeout_ms=" + str(timeout_ms));
    rig.receive(RED_FRAME);
    CHECK(rig.shown(timeout_ms - 50)[0] == RED);
    CHECK(rig.shown(200)[0] == GREEN);
  }
}

TEST_CASE("with no timeout a request ends a stream whose sender has stopped, and no other") {
  Green rig("ddp_timeout_ms=0");
  rig.play(RED_FRAME);
  rig.send("set light=s on=1");
  rig.play(RED_FRAME);
  CHECK(rig.shown(7'200'000)[0] == RED);
  rig.send("set light=s on=1 color=0000ff");
  CHECK(!rig.streaming());
  CHECK(rig.shown()[0] == BLUE);

  // The request comes before the board can know that the sender has stopped.
  CHECK(rig.play(RED_FRAME) == RED);
  rig.send("set light=s on=1 color=00ff00");
  CHECK(rig.shown(2000)[0] == GREEN);

  rig.play(RED_FRAME);
  rig.send("configure strip=s ddp=0");
  CHECK(rig.shown(200)[0] == GREEN);
}

TEST_CASE("with no timeout a still picture doesn't undo switching off") {
  Green rig("ddp_timeout_ms=0 ddp_wakes=1");
  rig.play(RED_FRAME);
  rig.send("set light=s on=0");
  rig.run_ms(20'000);
  CHECK(rig.play(RED_FRAME) == DARK);
  rig.run_ms(30'000);
  CHECK(rig.play(RED_FRAME) == RED);
}

TEST_CASE("the stream settings survive a power cut, and bad ones are refused") {
  Green rig("ddp_untyped=rgbw ddp_wakes=1 ddp_full=1 ddp_timeout_ms=0");
  CHECK(rig.refusal("configure strip=s ddp_untyped=grb") == "invalid");
  CHECK(rig.refusal("configure strip=s ddp_timeout_ms=3600001") == "out_of_range");
  rig.run_ms(3000);
  rig.power_cycle();
  const Fields strip = rig.item("strip");
  CHECK(strip.at("changed") == "dither,ddp_untyped,ddp_wakes,ddp_full,ddp_timeout_ms");
  CHECK((strip.at("ddp_untyped") == "rgbw" && strip.at("ddp_timeout_ms") == "0"));
}
