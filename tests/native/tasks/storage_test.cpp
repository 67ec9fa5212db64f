#include <utility>

#include "../rig/programs.h"
#include "pixel_strip_model/blob.h"
#include "pixel_strip_model/encoding.h"
#include "pixel_strip_model/request.h"
#include "running_board.h"

namespace {

/// The desk has a painting of two pieces, which a zone's effect keeps the render task reading.
struct PaintedBoard : RunningBoard {
  PaintedBoard() {
    ask("configure strip=desk pixels=400");
    ask("save_zone zone=end strip=desk name=End from=390 to=399");
    ask("paint light=desk background=0000ff");
    ask("set light=end on=1 effect=rainbow");
  }

  std::string exported(const std::function<void()> &between = [] {}) {
    for (std::string record;; between()) {
      const std::string reply = ask("export offset=" + std::to_string(record.size()));
      pixels::Request piece(std::string_view(reply).substr(reply.find('\n') + 1));
      piece.bytes("data", [&](std::string_view bytes) { record += bytes; });
      if (piece.number("size", 0, INT32_MAX) > static_cast<int64_t>(record.size())) continue;
      REQUIRE(piece.number("crc", 0, UINT32_MAX) == pixels::crc32(record));
      return record;
    }
  }

  void import(std::string_view record) {
    for (size_t at = 0; at < record.size(); at += 700) {
      ask("import offset=" + std::to_string(at) + " size=" + std::to_string(record.size()) +
          " data=" + base64(record.substr(at, 700)));
    }
  }

  /// For the store to call. The render task needs the lock for a frame, and only two can be waiting for the wire.
  std::function<void()> waits_for_frames(size_t &count) {
    return [this, &count] {
      REQUIRE(wire.gets_frames(DESK, pixels::MAX_PENDING + 1));
      count++;
    };
  }

  static std::string base64(std::string_view bytes) { return pixels::to_base64(pixels::bytes_of(std::span(bytes))); }
};

}  // namespace

TEST_CASE_FIXTURE(PaintedBoard, "saves, exports and imports of a painted strip run beside the render task") {
  const std::string blue = exported();
  for (int round = 0; round < 10; round++) {
    ask("paint light=desk background=ff0000 transition_ms=5");
    ask("set light=end on=1 effect=rainbow");
    REQUIRE(save());
    // Each of these moves what the export still needs into the flash.
    const std::string red = exported([&] {
      ask("paint light=desk background=00ff00");
      ask("save_preset light=end name=P" + std::to_string(round));
    });
    import(blue);
    REQUIRE(wire.shows(DESK, BLUE));
    import(red);
    REQUIRE(wire.shows(DESK, RED));
    REQUIRE(exported() == red);
  }
}

TEST_CASE_FIXTURE(PaintedBoard, "frames go on during every write and erase of a save, an import and an upload") {
  const std::string record = exported();
  size_t changes = 0;
  store->on_change = waits_for_frames(changes);
  REQUIRE(save());
  CHECK(std::exchange(changes, 0) >= 5);

  ask("paint light=desk background=ff0000");
  ask("set light=end on=1 effect=rainbow");
  REQUIRE(save());
  changes = 0;
  import(record);
  CHECK(std::exchange(changes, 0) >= 5);

  pixels::Hasher hasher;
  hasher.add("abc");
  ask("put offset=0 blob=" + hasher.blob().name() + " data=" + base64("abc"));
  CHECK(changes >= 1);
}

TEST_CASE_FIXTURE(PaintedBoard, "frames go on while an export uses the flash") {
  size_t reads = 0, changes = 0;
  store->on_change = waits_for_frames(changes);
  exported([&] {
    ask("save_preset light=end name=P");
    store->on_read = waits_for_frames(reads);
  });
  CHECK(changes >= 3);
  CHECK(reads >= 1);
}

TEST_CASE_FIXTURE(PaintedBoard, "programs are read, replaced, sampled and removed beside the render task") {
  size_t reads = 0;
  for (int round = 0; round < 5; round++) {
    const std::string bytes = rig::turning(round).bytes(), blob = rig::blob_name(bytes);
    ask("put offset=0 blob=" + blob + " data=" + base64(bytes));
    store->on_read = waits_for_frames(reads);
    ask("save_effect key=my_turn label=Turn blob=" + blob);
    store->on_read = {};
    ask("set light=end effect=my_turn");
    ask(rig::draft_request("x", rig::gauge()));
    ask("set light=desk effect=draft_x intensity=0");
    REQUIRE(wire.shows(DESK, RED));
    for (const std::string key : {"my_turn", "draft_x"}) ask("sample pixels=150 effect=" + key);
    ask("live effect=draft_x values=0");
    ask("set light=desk intensity=100");
    REQUIRE(wire.shows(DESK, BLUE));
    ask("remove_effect key=draft_x");
  }
  ask("remove_effect key=my_turn");
  CHECK(reads >= 5);
}
