#include "../rig/programs.h"
#include "../rig/random_commands.h"
#include "allocations.h"

using namespace rig;

namespace {

/// So much RAM for a start, in which the largest block is a share of what is free. Afterwards it stays as the start
/// left it, so that the test's own frames and texts don't count.
class ShortHeap final : public pixels::Heap {
 public:
  void start(Rig &board, size_t bytes, size_t regions = 1) {
    board.controller.reset();
    board.wires.clear();
    board.heap = this;
    left.reset();
    regions_ = regions;
    cap_ = allocations.bytes + bytes;
    allocations.heap = this;
    allocations.failures = 0;
    board.power_cycle();
    allocations.heap = nullptr;
    left = free_bytes();
    CHECK(allocations.failures == 0);
  }
  size_t free_bytes() const override { return left.value_or(cap_ - std::min(cap_, allocations.bytes)); }
  size_t largest_block() const override { return free_bytes() / regions_; }

  std::optional<size_t> left;

 private:
  size_t cap_ = 0, regions_ = 1;
};

constexpr size_t KB = 1024;

size_t fitted(Rig &board, const char *strip = "a") {
  return std::stoul(board.item("strip", strip).at("fitted_pixels"));
}

}  // namespace

TEST_CASE("with less and less RAM, the spare room goes first, then the strips' ends, and no allocation fails") {
  std::vector strips{strip("a", FAST, 1000), strip("b", WHITE, 300)};
  strips[0].ddp_port = 4048;
  strips[1].stock_light = true;
  ShortHeap heap;
  Rig board(strips);
  for (const size_t regions : {1, 3}) {
    std::set<std::string> stages;
    for (size_t kb = 168; kb >= 28; kb -= 5) {
      CAPTURE(kb);
      heap.start(board, kb * KB, regions);
      const size_t a = fitted(board), b = fitted(board, "b");
      if (a + b > 0) CHECK(*heap.left >= pixels::Heap::RESERVE_BYTES);
      CHECK((a < 1000) == (b < 300));
      CHECK(board.item("strip", "a")["pixels"] == "1000");
      CHECK(board.item("strip", "a")["fault"] == str(a == 0));
      stages.insert(a == 2000 && b == 600 ? "all" : a >= 1000 ? "no spare" : a > 0 ? "cut" : "none");
      // Nothing is cut while a good deal of RAM lies idle.
      if (regions == 1 && a < 1000) CHECK(*heap.left < pixels::Heap::RESERVE_BYTES + 10 * KB);
    }
    CHECK(stages.size() == 4);
  }
}

TEST_CASE("a strip that is cut short sends the start of what it would have, and keeps its set-up") {
  for (const char *reverse : {"0", "1"}) {
    ShortHeap heap;
    Rig board(strip("a", FAST, 1000));
    board.send(std::string("configure strip=a dither=0 skip=3 pixels=1200 reverse=") + reverse);
    board.send("save_zone strip=a zone=z name=Z from=100 to=1100 layout=mirrored");
    board.send("paint light=a background=000000 runs=1199:AQID");
    board.send("set light=a on=1 effect=gradient");
    board.send("set light=z on=1 effect=stripes");
    board.run_ms(5000);
    const std::vector<Pixel> whole = board.wires[0].frames.back().pixels();
    const std::string check = "check strip=a show=range from=150 to=1050 duration_ms=300";
    board.send(check);
    const std::vector<Pixel> checked = board.record_ms(250).back().pixels();
    const std::vector<Fields> before = board.view();

    heap.start(board, 48 * KB);
    const size_t count = fitted(board);
    REQUIRE(count > 200);
    REQUIRE(count < 1000);
    CHECK(board.record_ms(2000).back().pixels() == std::vector(whole.begin(), whole.begin() + static_cast<int>(count)));
    CHECK(board.show(check).pixels() == std::vector(checked.begin(), checked.begin() + static_cast<int>(count)));
    CHECK(board.refusal("configure strip=a pixels=1201") == "no_memory");
    CHECK(board.refusal("configure strip=a skip=4") == "no_memory");
    CHECK(board.refusal("check strip=a show=marker index=1100") == "no_memory");
    for (const char *gamma : {"200", "280"}) {
      board.send(std::string("configure strip=a gamma_percent=") + gamma);
      board.run_ms(5000);
    }

    board.heap = nullptr;
    board.power_cycle();
    CHECK(board.view() == before);
    board.send("set light=a effect=picture");
    CHECK(board.ask("painting light=a offset=1199").ends_with("pixels=AQIDAA=="));
  }
}

TEST_CASE("a strip that is cut short takes paint and a stream, and budgets for the idle current of all its pixels") {
  pixels::StripConfig config = strip("a", FAST, 1000, 800);
  config.ddp_port = 4048;
  ShortHeap heap;
  Rig board(config);
  heap.start(board, 48 * KB);
  const size_t count = fitted(board);
  REQUIRE(count < 1000);

  int steps = 0;
  for (const Pixel pixel : board.show("set light=a on=1 color=ffffff").pixels())
    steps += pixel[0] + pixel[1] + pixel[2];
  const double milliamps = (1000 * FAST->idle_ua + steps / 255.0 * FAST->channel_ua) / 1000;
  CHECK(milliamps <= 800);
  CHECK(milliamps > 780);

  std::vector<Pixel> wanted(count);
  wanted[count - 1] = {255, 0, 0};
  CHECK(board.show("paint light=a background=000000 runs=999:////," + str(static_cast<int>(count) - 1) + ":/wAA////")
            .pixels() == wanted);

  // A pushed packet with two blue pixels: the last that is sent, and the next.
  const size_t offset = 3 * (count - 1);
  const uint8_t high = static_cast<uint8_t>(offset >> 8), low = static_cast<uint8_t>(offset);
  const uint8_t packet[] = {0x41, 0, 0x0B, 1, 0, 0, high, low, 0, 6, 0, 0, 255, 0, 0, 255};
  CHECK(board.controller->receive_ddp(0, packet, board.now) == pixels::DdpFault::NONE);
  wanted[count - 1] = {0, 0, 255};
  CHECK(board.record_ms(150).back().pixels() == wanted);
}

TEST_CASE("any command is safe on a strip with few buffers or none") {
  ShortHeap heap;
  Rig board(strip("a", WHITE, 45));
  std::set<size_t> lengths;
  for (size_t bytes = 28 * KB; lengths.size() < 5 && bytes < 48 * KB; bytes += 100) {
    board.flash = {};
    heap.start(board, bytes);
    const size_t count = board.controller->engine().strip(0).hardware().fitted_pixels;
    if (!lengths.insert(count).second) continue;
    RandomCommands commands(static_cast<uint32_t>(count), {"a"});
    for (int i = 0; i < 300; i++) {
      board.ask(commands.next());
      board.ask("picture lights=a");
      board.run_ms(12);
    }
    CHECK(board.wires[0].frames.empty() == (count == 0));
  }
  CHECK(*lengths.begin() == 0);
  CHECK(*lengths.rbegin() < 45);
  CHECK(lengths.size() == 5);
}

TEST_CASE("what would leave too little RAM is refused, and nothing changes") {
  static constexpr pixels::ZoneConfig ZONES[] = {{"one", "One", 0, 4}, {"two", "Two", 5, 9}};
  pixels::StripConfig config = strip("a", FAST, 30);
  config.zones = ZONES;
  ShortHeap heap;
  Rig board(config);
  heap.start(board, 100 * KB);
  const std::string longer = "A%20name%20that%20needs%20a%20block";
  for (const char *request :
       {"remove_zone zone=two", "save_preset light=a name=P", "save_palette key=p label=P colors=ff0000"})
    board.send(request);
  const std::vector<Fields> before = board.view();

  heap.left = pixels::Heap::RESERVE_BYTES + 8;
  const std::string requests[] = {"save_zone zone=one name=" + longer,
                                  "reset_zones strip=a",
                                  "save_zone strip=a zone=new name=New from=0 to=1",
                                  "save_preset light=a name=Q",
                                  "save_palette key=q label=Q colors=ff0000",
                                  "save_palette key=p colors=ff0000 label=" + longer};
  for (const std::string &request : requests) CHECK_MESSAGE(board.refusal(request) == "no_memory", request);
  CHECK(board.view() == before);
  for (const char *request :
       {"save_zone zone=one name=Uno", "save_preset light=a name=P", "save_palette key=p label=R colors=00ff00"})
    board.send(request);
  heap.left = 50 * KB;
  for (const std::string &request : requests) board.send(request);
}

TEST_CASE("an effect, a draft and a trial take no more RAM than was counted, and are refused without it") {
  ShortHeap heap;
  Rig board(strip("a", FAST, 30));
  heap.start(board, 100 * KB);
  const std::string requests[] = {
      draft_request("with_a_long_key", gauge()) + " label=A%20label%20that%20needs%20a%20block",
      "set light=a on=1 effect=draft_with_a_long_key", effect_request(board, "one_with_a_long_name", gauge().bytes()),
      draft_request("with_a_long_key", turning(20)) + " label=" + std::string(64, 'x')};
  for (const std::string &request : requests) {
    CAPTURE(request);
    const std::vector<Fields> before = board.view();
    heap.left = pixels::Heap::RESERVE_BYTES;
    REQUIRE(board.refusal(request) == "no_memory");
    CHECK(board.view() == before);
    bool refused = true;
    const Footprint took = footprint_of([&] {
      for (; refused && *heap.left < 30 * KB; *heap.left += 8) refused = board.refusal(request) == "no_memory";
    });
    CHECK(!refused);
    CHECK(took.kept_bytes <= static_cast<ptrdiff_t>(*heap.left - pixels::Heap::RESERVE_BYTES));
  }
  heap.left = pixels::Heap::RESERVE_BYTES - 1;
  board.send(draft_request("with_a_long_key", solid(1, 0, 0)));
  board.send("remove_effect key=draft_with_a_long_key");
}

TEST_CASE("effects that find no RAM are held after the zones, and are back at the next start that has it") {
  ShortHeap heap;
  Rig board(strip("a", FAST, 30));
  board.send("save_zone zone=z strip=a name=Z from=0 to=9");
  for (int i = 0; i < 32; i++) save_effect(board, str(i), turning(20), str(i));
  board.send("set light=z on=1 effect=my_28 speed=7");
  board.send("save_preset light=z name=Last");
  board.run_ms(3000);
  const std::vector<Fields> before = board.view();

  heap.start(board, 100 * KB);
  heap.start(board, 100 * KB - (*heap.left - pixels::Heap::RESERVE_BYTES) - 8 * KB);
  CHECK(board.item("storage")["held_effects"] != "0");
  CHECK(board.item("light", "z")["effect"] == "off");
  CHECK(board.item("storage")["held_effects"] != "32");
  board.send("configure strip=a gamma_percent=200");
  board.run_ms(3000);
  board.send("configure strip=a reset=all");
  board.run_ms(3000);
  heap.start(board, 100 * KB);
  CHECK(board.view() == before);
}

TEST_CASE("the YAML's zones that find no RAM are back at the next start that has it") {
  static constexpr pixels::ZoneConfig ZONES[] = {{"one", "One", 0, 4}, {"two", "Two", 5, 9}};
  pixels::StripConfig config = strip("a", FAST, 30);
  config.zones = ZONES;
  ShortHeap heap;
  Rig board(config);
  board.send("set light=two on=1 color=123456");
  board.run_ms(5000);

  heap.start(board, 24 * KB);
  CHECK(board.item("zone").empty());
  CHECK(board.item("strip", "a")["fault"] == "1");
  board.send("configure strip=a gamma_percent=200");
  board.run_ms(5000);

  heap.start(board, 100 * KB);
  CHECK(board.item("strip", "a")["gamma_percent"] == "200");
  CHECK(board.item("zone", "one")["order"] == "1");
  CHECK(board.item("light", "two")["color"] == "12345600");
}
