#include "../rig/rig.h"
#include "allocations.h"
#include "pixel_strip_model/library.h"
#include "pixel_strip_model/zones.h"

using namespace rig;

TEST_CASE("a zone, a preset and a palette hold no more than is counted for them, and hardly less") {
  Rig board(strip("a", FAST, 30));
  const auto check_holds = [&](const std::string &request, size_t counted) {
    const Footprint took = footprint_of([&] { board.send(request); });
    INFO(request);
    CHECK(took.kept_bytes <= counted);
    CHECK(took.kept_bytes >= counted - 16);
  };
  board.send("set light=a on=1");
  // The first of each also makes its list.
  board.send("save_preset light=a name=First");
  board.send("save_palette key=first label=First colors=ff0000");
  for (const size_t length : {1, 15, 16, 17, 32}) {
    const std::string id(length, 'z'), name(2 * length, 'N');
    check_holds("save_zone strip=a from=0 to=9 zone=" + id + " name=" + name, pixels::zone_ram(id, name));
    check_holds("save_preset light=a name=" + name, pixels::preset_ram(name));
    check_holds("save_palette colors=ff0000 key=" + id + " label=" + name, pixels::palette_ram(id, name));
    CHECK(footprint_of([&] { board.send("set light=" + id + " preset=" + name + " palette=" + id); }).kept_bytes == 0);
  }
}

TEST_CASE("rendering cross-fades, and their end, neither allocates nor frees") {
  struct Sink final : pixels::Output {
    std::span<uint8_t> reserve(size_t bytes) override { return memory = std::vector<uint8_t>(bytes); }
    bool send(const pixels::Transmission &) override { return ++frames; }
    size_t pending() const override { return 0; }
    uint32_t refill_symbols() const override { return 0; }
    std::vector<uint8_t> memory;
    int frames = 0;
  } sink;
  const pixels::StripConfig config = strip("a", FAST, 40);
  pixels::Engine engine(0, 33);
  pixels::Strip &lit = engine.add_strip({.rated = config.settings, .max_pixels = 40}, &sink, 1);
  for (int i = 1; i <= 32; i++) {
    lit.add_zone();
    lit.place_zone(static_cast<size_t>(i), {i, i + 1}, pixels::Layout::PLAIN);
  }
  for (const char *effect : {"rainbow", "plasma", "marble"}) {
    pixels::LightTarget target;
    target.on = true;
    target.effect = pixels::find_effect(effect);
    const Micros start = sink.frames++ * 100'000;
    for (size_t i = 0; i <= 32; i++) lit.show(i, target, {start, start + 500'000}, {});
  }
  const Footprint took = footprint_of([&] {
    for (Micros now = 200'000; now < 1'000'000; now += 10'000) engine.render(0, now);
  });
  CHECK(sink.frames > 50);
  CHECK(took.calls == 0);
}
