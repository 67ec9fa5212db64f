#include <random>

#include "streamed.h"

using namespace rig;

namespace {

enum class Sender { LEDFX, HYPERION, HYPERION_2_1, XLIGHTS, XLIGHTS_SYNCED };
constexpr Sender SENDERS[] = {Sender::LEDFX, Sender::HYPERION, Sender::HYPERION_2_1, Sender::XLIGHTS,
                              Sender::XLIGHTS_SYNCED};

/// A frame of one grey, with the headers that each program's source gives it.
std::vector<Bytes> frame_from(Sender sender, int number, size_t bytes) {
  constexpr uint8_t TYPES[] = {RGB, 0x8B, 0x01, 0x00, 0x00};
  const bool synced = sender == Sender::XLIGHTS_SYNCED;
  // xLights lets its user choose the size.
  const size_t step = synced ? 1410 : 1440, count = (bytes + step - 1) / step;
  std::vector<Bytes> packets;
  for (size_t i = 0; i < count; i++) {
    const size_t sent = static_cast<size_t>(number) * count + i;
    const size_t sequence = sender == Sender::LEDFX    ? number % 15 + 1
                            : sender < Sender::XLIGHTS ? sent % 16
                                                       : sent % 15 + 1;
    const Header header{i + 1 == count && !synced ? PUSH : DATA, static_cast<uint8_t>(sequence),
                        TYPES[static_cast<size_t>(sender)], 1, static_cast<uint32_t>(i * step)};
    packets.push_back(packet(header, Bytes(std::min(step, bytes - i * step), static_cast<uint8_t>(number))));
  }
  if (synced) packets.push_back(packet({.type = 0x80}, {}));
  return packets;
}

Bytes repeated(const Bytes &pixel, int count) {
  Bytes bytes;
  for (int i = 0; i < count; i++) std::ranges::copy(pixel, std::back_inserter(bytes));
  return bytes;
}

bool is_one_color(const std::vector<Pixel> &pixels) {
  return std::ranges::count(pixels, pixels[0]) == static_cast<ptrdiff_t>(pixels.size());
}

}  // namespace

TEST_CASE("each sender's frames show at their push, and never in part when packets are lost") {
  for (const Sender sender : SENDERS) {
    for (const auto &[pixels, on_strip] : {std::pair(600, 600), {1000, 1000}, {1000, 500}}) {
      CAPTURE(sender);
      Streamed rig(on_strip);
      std::mt19937 random(1);
      int lossy = 0;
      for (int number = 1; number <= 80; number++) {
        bool whole = true;
        for (const Bytes &datagram : frame_from(sender, number, 3 * static_cast<size_t>(pixels))) {
          const bool lost = number > 1 && random() % 4 == 0;
          whole &= !lost;
          if (!lost) rig.receive(datagram);
          REQUIRE(is_one_color(rig.shown(60)));
        }
        if (whole) REQUIRE(rig.shown(0)[0] == Pixel{number, number, number, 0});
        lossy += !whole;
      }
      CHECK(lossy > 20);
    }
  }
}

TEST_CASE("a sender may send in any order, twice over, or only what changed") {
  Streamed rig(600);
  rig.receive(packet({.flags = DATA, .sequence = 1, .offset = 1000}, Bytes(800, 1)));
  rig.receive(packet({.sequence = 2}, Bytes(1000, 1)));
  CHECK(rig.shown() == std::vector(600, Pixel{1, 1, 1, 0}));
  for (const int number : {2, 3}) {
    for (const Bytes &datagram : frame_from(Sender::HYPERION, number, 1800)) {
      CHECK(rig.receive(datagram) == DdpFault::NONE);
      CHECK(rig.receive(datagram) == DdpFault::NONE);
    }
  }
  rig.receive(packet({.sequence = 8, .offset = 31}, {9}));
  std::vector expected(600, Pixel{3, 3, 3, 0});
  expected[10][1] = 9;
  CHECK(rig.shown() == expected);
}

TEST_CASE("a sender that goes on with only a part of its frames is believed in the end") {
  Streamed rig(600);
  for (const Bytes &datagram : frame_from(Sender::LEDFX, 1, 1800)) rig.receive(datagram);
  for (int number = 2; number <= 40; number++) rig.receive(frame_from(Sender::LEDFX, number, 1800)[1]);
  CHECK(rig.shown().back()[0] == 40);
}

TEST_CASE("white is taken from RGBW, made from RGB, and mixed on a strip without it") {
  Streamed white(2, WHITE), plain(2);
  for (const uint8_t type : {RGBW, HYPERION_RGBW, UNTYPED}) {
    white.receive(packet({.type = type}, {1, 2, 3, 4, 5, 6, 7, type}));
    CHECK(white.shown() == std::vector<Pixel>{{1, 2, 3, 4}, {5, 6, 7, type}});
  }
  for (const uint8_t type : {RGB, UNTYPED}) {
    white.receive(packet({.type = type}, {10, 20, 30, type, 0, 0}));
    CHECK(white.shown() == std::vector<Pixel>{{0, 10, 20, 10}, {type, 0, 0, 0}});
  }
  plain.receive(packet({.flags = PUSH | 0x10, .type = RGBW, .id = 255}, {1, 2, 3, 10}));
  CHECK(plain.shown() == std::vector<Pixel>{{11, 12, 13, 0}, {}});
}

TEST_CASE("the part of a frame that fits plays, however many packets lie past the end") {
  for (const Sender sender : SENDERS) {
    for (const size_t sent : {31, 40, 481, 5000}) {
      CAPTURE(sender);
      CAPTURE(sent);
      Streamed rig(30);
      for (const int number : {1, 2, 3}) {
        for (const Bytes &datagram : frame_from(sender, number, 3 * sent)) {
          REQUIRE(rig.receive(datagram) == DdpFault::NONE);
        }
        REQUIRE(rig.shown() == std::vector(30, Pixel{number, number, number, 0}));
      }
    }
  }
}

TEST_CASE("a stream plays on when the strip is shortened or lengthened under it") {
  Streamed rig(600);
  int number = 0;
  for (const int pixels : {600, 590, 480, 1, 600}) {
    rig.send("configure strip=s pixels=" + str(pixels));
    for (const Bytes &datagram : frame_from(Sender::HYPERION, ++number, 1800)) {
      REQUIRE(rig.receive(datagram) == DdpFault::NONE);
    }
    CHECK(std::ranges::count(rig.shown(), Pixel{number, number, number, 0}) == pixels);
  }
}

TEST_CASE("light past the strip's end is no light, and lengthening uncovers no earlier stream") {
  Streamed rig(2);
  rig.receive(packet({}, Bytes(6, 9)));
  rig.send("configure strip=s pixels=1");
  rig.run_ms(3000);
  rig.receive(packet({}, {1, 1, 1}));
  rig.send("configure strip=s pixels=2");
  CHECK(rig.shown() == std::vector<Pixel>{{1, 1, 1, 0}, {}});
  rig.receive(packet({}, {0, 0, 0, 0, 0, 0, 9, 9, 9}));
  rig.send("set light=s on=1 color=0000ff");
  CHECK(rig.shown()[0] == Pixel{0, 0, 255, 0});
}

TEST_CASE("a setting says what untyped packets hold, and typed ones don't heed it") {
  const Bytes data = repeated({1, 2, 3, 4}, 3);
  const std::vector<Pixel> as_rgb{{0, 1, 2, 1}, {3, 0, 1, 1}, {2, 3, 0, 1}};
  Streamed part(4, WHITE), whole(3, WHITE), plain(3);
  part.send("configure strip=s ddp_untyped=rgbw");
  part.receive(packet({.type = 0, .offset = 4}, data));
  CHECK(part.shown() == std::vector<Pixel>{{}, {1, 2, 3, 4}, {1, 2, 3, 4}, {1, 2, 3, 4}});
  whole.send("configure strip=s ddp_untyped=rgb");
  whole.receive(packet({.type = 0}, data));
  CHECK(whole.shown() == as_rgb);
  whole.receive(packet({.type = RGBW}, data));
  CHECK(whole.shown() == std::vector(3, Pixel{1, 2, 3, 4}));
  plain.send("configure strip=s ddp_untyped=rgbw");
  plain.receive(packet({.type = 0}, data));
  CHECK(plain.shown() == std::vector(3, Pixel{5, 6, 7, 0}));
}

TEST_CASE("the guess at untyped RGBW holds for a frame that is too long") {
  Streamed rig(30, WHITE);
  const auto shown_of = [&](int sent) {
    rig.receive(packet({.type = 0}, repeated({1, 2, 3, 4}, sent)));
    return std::ranges::count(rig.shown(), Pixel{1, 2, 3, 4});
  };
  CHECK(shown_of(30) == 30);
  rig.send("configure strip=s pixels=29");
  CHECK(shown_of(30) == 29);
  CHECK(shown_of(31) == 29);
}

TEST_CASE("a bad packet is counted and shows nothing, and others' talk is not counted") {
  const Bytes lit(3, 255);
  const auto resized = [](Bytes bytes, size_t size) { return bytes.resize(size), bytes; };
  const std::pair<Bytes, DdpFault> cases[] = {
      {{}, DdpFault::SHORT},
      {resized(packet({}, lit), 9), DdpFault::SHORT},
      {resized(packet({}, lit), 12), DdpFault::SHORT},
      {resized(packet({.flags = PUSH | 0x10}, {}), 12), DdpFault::SHORT},
      {resized(packet({}, lit), 14), DdpFault::OVERSIZED},
      {packet({}, Bytes(1441, 255)), DdpFault::OVERSIZED},
      {packet({.flags = 0x81}, lit), DdpFault::VERSION},
      {packet({.id = 2}, lit), DdpFault::DESTINATION},
      {packet({.type = 0x0C}, lit), DdpFault::DATA_TYPE},
      {packet({.type = 0x93}, lit), DdpFault::DATA_TYPE},
      {packet({.flags = PUSH | 0x08}, lit), DdpFault::DATA_TYPE},
      {packet({.offset = 1800}, lit), DdpFault::OUT_OF_RANGE},
      {packet({.offset = 0xFFFFFFFF}, lit), DdpFault::OUT_OF_RANGE},
      {packet({.flags = 0x42, .id = 251}, {}), DdpFault::NONE},
      {packet({.flags = 0x45}, lit), DdpFault::NONE},
      {packet({.id = 246}, lit), DdpFault::NONE},
      {packet({}, {}), DdpFault::NONE},
  };
  Streamed rig(600);
  for (const auto &[datagram, fault] : cases) CHECK(rig.receive(datagram) == fault);
  CHECK(rig.shown(65'000) == std::vector(600, Pixel{}));
  CHECK(rig.item("meter").at("dropped") == "13");
}

TEST_CASE("random packets among random commands stay within the buffers and the limit") {
  Streamed rig(30);
  rig.send("configure strip=s max_current_ma=200");
  std::mt19937 random(7);
  const auto pick = [&](std::initializer_list<int> options) { return options.begin()[random() % options.size()]; };
  int taken = 0, lit = 0;
  for (int round = 0; round < 20'000; round++) {
    const auto byte = [&](std::initializer_list<int> options) { return static_cast<uint8_t>(pick(options)); };
    const Header header{byte({DATA, PUSH, PUSH | 0x10}), byte({0, 1, 2, 15}), byte({RGB, RGBW, UNTYPED}), 1,
                        static_cast<uint32_t>(pick({0, 0, 45, 90, 239, -1}))};
    Bytes datagram = packet(header, Bytes(static_cast<size_t>(pick({0, 1, 45, 90, 240})), 255));
    if (random() % 3 == 0) datagram[random() % 10] = static_cast<uint8_t>(random());
    if (random() % 9 == 0) datagram.resize(random() % 300);
    taken += rig.receive(datagram) == DdpFault::NONE;
    if (round % 50 != 0) continue;
    rig.send("configure strip=s pixels=" + str(pick({1, 30, 60})) + " ddp=" + str(pick({1, 1, 1, 0})) +
             (random() % 2 ? " color_order=GRB" : " color_order=GRBW"));
    for (const Frame &frame : rig.record_ms(20)) {
      int sum = 0;
      for (uint32_t bit = 0; bit < frame.bit_count; bit += 8) sum += frame.bits(bit, 8);
      REQUIRE(sum * 12 / 255 <= 200);
      lit += sum > 0;
    }
  }
  CHECK(taken > 2000);
  CHECK(lit > 100);
}
