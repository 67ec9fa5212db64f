// Shapes as a part of the set-up, and pictures on them.

#include "house.h"
#include "pixel_strip_engine/track.h"

using namespace rig;
using pixels::Shape;
using pixels::ShapeType;

namespace {

/// Each pixel's column and row on a grid of 6 by 4, as a map's blob, in an order that no matrix has.
std::string scattered_points() {
  std::string bytes;
  for (int i = 0; i < 24; i++) {
    const int cell = i * 7 % 24;
    for (const int value : {cell % 6 * 65535 / 5, cell / 6 * 65535 / 3}) bytes += {char(value & 255), char(value >> 8)};
  }
  return bytes;
}

std::string map_request(Rig &board, const std::string &light) {
  return "set_shape light=" + light + " type=map width=6 height=4 blob=" + put(board, scattered_points());
}

}  // namespace

TEST_CASE("a matrix finds the pixel at each of its places, in every wiring and tiling") {
  for (int bits = 0; bits < 256; bits++) {
    const auto wiring = [](int four) {
      return pixels::Wiring{pixels::Corner(four & 3), (four & 4) != 0, (four & 8) != 0};
    };
    const Shape matrix{ShapeType::MATRIX, wiring(bits), wiring(bits >> 4), false, 6, 8, 3, 2};
    pixels::Spot spots[48];
    matrix.locate(48, 0, 48, spots);
    bool all_found = true;
    for (int i = 0; i < 48; i++) all_found &= matrix.index_at(spots[i].x / 256, spots[i].y / 256) == i;
    CHECK(all_found);
  }
}

TEST_CASE("every spot lies within its shape's picture, whatever its size") {
  static constexpr uint16_t LENGTHS[] = {1, 4000, 95}, CORNERS[] = {0, 65535, 65535, 0};
  const std::pair<Shape, int> cases[] = {
      {{.type = ShapeType::RING, .rotation = 359}, 1},
      {{.type = ShapeType::RING, .counterclockwise = true}, 4096},
      {{.type = ShapeType::SPIRAL, .turns = 200}, 1},
      {{.type = ShapeType::SPIRAL, .turns = 200}, 4096},
      {{.type = ShapeType::SPIRAL, .wiring = {pixels::Corner::BOTTOM_LEFT}, .turns = 1}, 4096},
      {{.type = ShapeType::STEPS, .wiring = {.serpentine = true}, .values = LENGTHS}, 4096},
      {{.type = ShapeType::MAP, .width = 256, .height = 1, .values = CORNERS}, 2},
  };
  for (const auto &[shape, length] : cases) {
    std::vector<pixels::Spot> spots(static_cast<size_t>(length));
    shape.locate(length, 0, length, spots.data());
    const pixels::Extent extent = shape.extent(length);
    CHECK(std::ranges::all_of(spots, [&](pixels::Spot spot) {
      return spot.x >= 0 && spot.x < extent.columns * 256 && spot.y >= 0 && spot.y < extent.rows * 256;
    }));
  }
}

TEST_CASE("a matrix that is wider than a chunk shows a line's picture in each row") {
  Rig board({undithered("m", FAST, 450), undithered("line", FAST, 150)});
  board.send("set_shape light=m type=matrix width=150 height=3 serpentine=0");
  for (const char *light : {"m", "line"})
    board.send(std::string("set on=1 effect=gradient direction=across light=") + light);
  board.run_ms(150);
  const std::vector<Pixel> matrix = last_pixels(board, 0), line = last_pixels(board, 1);
  CHECK(line.front() != line.back());
  for (const int row : {0, 1, 2}) CHECK(std::equal(line.begin(), line.end(), matrix.begin() + 150 * row));
}

TEST_CASE("outward and round follow the distance and the bearing from the middle") {
  // It gives each pixel the number of the track's that it shows.
  struct : pixels::Lighting {
    void apply(const pixels::Rgb *colors, int count, pixels::Rgbw *out, int step) const override {
      for (int i = 0; i < count; i++) out[i * step].r = colors[i].r;
    }
  } plain;
  const auto number = [](const pixels::Canvas &c) {
    for (int i = 0; i < c.count; i++) c.out[i].r = static_cast<uint16_t>(c.first + i);
  };
  const pixels::Effect effect{"", "", "", nullptr, 0, number};
  const Shape matrix{ShapeType::MATRIX, {}, {}, false, 64, 48, 64, 48};
  for (const pixels::Direction direction : {pixels::Direction::OUTWARD, pixels::Direction::ROUND}) {
    double worst = 0;
    for (int row = 0; row < 48; row++) {
      pixels::Rgb colors[64];
      pixels::Rgbw out[64];
      const pixels::Gradient palette({}, {});
      pixels::Canvas canvas{colors, row * 64, 64, 64 * 48, 0, 0, 0, 0, {}, palette};
      draw_on_shape(matrix, track_of(matrix, 64 * 48, effect, direction, false), effect, canvas, plain, out, 1);
      for (int column = 0; column < 64; column++) {
        const double x = column - 31.5, y = row - 23.5;
        const double wanted =
            direction == pixels::Direction::OUTWARD ? std::hypot(x, y) : 32 - std::atan2(x, y) * 32 / 3.14159265;
        worst = std::max(worst, std::abs(out[column].r + 0.5 - wanted));
      }
    }
    CHECK(worst < 0.75);
  }
}

TEST_CASE_FIXTURE(Room, "a painting scrolls sideways or upwards over a matrix in tiles") {
  send("set_shape light=b type=matrix width=8 height=6 tile_width=4 tile_height=3 vertical=1 tile_serpentine=1");
  const Shape matrix{ShapeType::MATRIX, {{}, true, true}, {{}, false, true}, false, 8, 6, 4, 3};
  std::string colors;
  for (int i = 0; i < 48; i++) colors += {char(255 - 3 * i), char(100 + 3 * i), 0};
  const std::vector<Pixel> still = show("paint light=b runs=0:" + base64(colors), 1).pixels();
  for (const bool up : {false, true}) {
    show("set light=b effect=off", 1);
    send(std::string("set light=b effect=scrolling_picture direction=") + (up ? "up" : "auto"));
    run_ms(125 * 5 - 150 + 60);
    const std::vector<Pixel> moved = pixels(1);
    bool all_moved = true;
    for (int i = 0; i < 48; i++) {
      const int column = i % 8, row = i / 8;
      all_moved &= moved[matrix.index_at(column, row)] ==
                   still[up ? matrix.index_at(column, (row + 5) % 6) : matrix.index_at((column + 3) % 8, row)];
    }
    CHECK(all_moved);
  }
}

TEST_CASE_FIXTURE(Room, "a bar has a direction of its own") {
  send("set_shape light=b type=matrix width=8 height=6 serpentine=0");
  const auto lit = [&](const std::string &fields) {
    set("b", "progress=5000 color=ff0000 " + fields);
    const std::vector<Pixel> all = pixels(1);
    return std::tuple(all[0] == RED, all[7] == RED, all[40] == RED, std::ranges::count(all, RED));
  };
  CHECK(lit("direction=round reverse=1") == std::tuple(true, false, true, 24));
  CHECK(lit("progress_direction=up") == std::tuple(false, false, true, 24));
  CHECK(lit("progress_reverse=1") == std::tuple(true, true, false, 24));
}

TEST_CASE_FIXTURE(Room, "a wrong shape is refused with its cause, and changes nothing") {
  send("set_shape light=a type=ring");
  const std::vector<Fields> before = view();
  Fields wrong = parse(ask("set_shape light=a type=matrix width=5 height=5"));
  CHECK(std::tuple(wrong["code"], wrong["needs"], wrong["length"]) == std::tuple("wrong_length", "25", "24"));
  const std::pair<std::string, std::string> cases[] = {
      {"light=l type=steps lengths=4,5", "wrong_length"},
      {"joined=3 canvas=7 type=steps lengths=4,5", "wrong_length"},
      {"light=a type=steps lengths=24,0", "invalid"},
      {"light=a type=steps lengths=", "out_of_range"},
      {"light=a type=matrix width=6 height=4 tile_width=4", "invalid"},
      {"light=a type=matrix width=24", "missing"},
      {"light=a type=spiral turns=0", "out_of_range"},
      {"light=a type=map width=6 height=4 blob=0123456789ab-96", "not_found"},
      {"light=a type=map width=6 height=4 blob=0123456789ab-97", "invalid"},
      {"light=a type=cube", "invalid"},
      {"light=nowhere type=ring", "not_found"},
  };
  for (const auto &[fields, code] : cases) CHECK_MESSAGE(refusal("set_shape " + fields) == code, fields);
  CHECK(view() == before);
  for (size_t key = 1; key < pixels::MAX_SHAPES; key++) send("set_shape type=ring joined=" + str(key));
  CHECK(refusal("set_shape light=b type=ring") == "full");
  send("set_shape light=a type=spiral turns=2");
}

TEST_CASE_FIXTURE(Room, "shapes outlast a power cut and a restore, and go with their zones") {
  send(map_request(*this, "a"));
  send("set_shape light=l type=steps lengths=3,5 start=top_right serpentine=1");
  send("set_shape light=r type=ring rotation=90 counterclockwise=1");
  send("set_shape joined=9 canvas=100 type=spiral turns=7");
  set("a", "effect=gradient direction=across reverse=1");
  const std::vector<Fields> before = view();
  const std::vector<Pixel> picture = pixels();
  // Pixels 0 and 6 lie in the first column, and pixel 1 in the second.
  CHECK((picture[0] == picture[6] && picture[0] != picture[1]));
  run_ms(310'000);  // The upload is forgotten.
  power_cycle();
  CHECK((view() == before && pixels() == picture));
  Room other;
  CHECK(import(other, exported(*this)) == "");
  cut_power_after_3_s(other);
  CHECK((other.view() == before && other.pixels() == picture));

  send("configure strip=a pixels=23");
  CHECK(pixels()[0] != pixels()[6]);
  send("configure strip=a pixels=24");
  CHECK(pixels() == picture);
  send("remove_zone zone=l");
  send("set_shape joined=9 type=line");
  send("save_zone zone=l strip=a name=Again from=0 to=7");
  cut_power_after_3_s(*this);
  CHECK((item("shape", "l").empty() && item("shape", "joined/9").empty() && item("shape", "r")["rotation"] == "90"));
}

TEST_CASE_FIXTURE(Room, "a shape from a client holds until the YAML's is edited") {
  static constexpr uint16_t POINTS[96] = {1, 2, 65535};
  pixels::ShapeConfig yaml[] = {{"a", {.type = ShapeType::RING}},
                                {"b", {.type = ShapeType::MAP, .width = 2, .height = 2, .values = POINTS}}};
  shapes = yaml;
  cut_power_after_3_s(*this);
  const std::string points = parse(pixels::split(ask("get blob=" + item("shape", "b")["blob"]), '\n')[1])["data"];
  CHECK(points == pixels::to_base64(pixels::bytes_of(yaml[1].shape.values)));
  const auto shape = [&] { return item("shape", "a")["type"] + item("shape", "a")["changed"]; };
  CHECK(shape() == "ring0");
  send("set_shape light=a type=line");
  cut_power_after_3_s(*this);
  CHECK(shape() == "line1");
  send("set_shape light=a reset=1");
  CHECK(shape() == "ring0");
  send("set_shape light=a type=spiral turns=2");
  run_ms(3000);
  yaml[0].shape.rotation = 5;
  power_cycle();
  CHECK(shape() == "ring0");
}

TEST_CASE_FIXTURE(House, "the parts of a joined light show their share of its shape, with walks and text in step") {
  std::string points;
  for (int i = 0; i < LENGTH; i++) {
    for (const int value : {i % 9 * 65535 / 8, i / 9 * 65535 / 5}) points += {char(value & 255), char(value >> 8)};
  }
  const auto give = [&](const std::string &shape) {
    for (Rig *board : boards()) {
      put(*board, points);
      board->send("set_shape " + shape + (board == &single ? " light=one" : " joined=9 canvas=47"));
    }
  };
  const auto is_varied = [&] { return single_pixels() != std::vector(single_pixels().size(), single_pixels()[0]); };
  give("type=map width=9 height=6 blob=" + blob_name(points));
  for (const char *look : {"effect=plasma", "effect=rainbow direction=outward", "text=Hello"}) {
    set(look);
    CHECK_MESSAGE((agree() && is_varied()), look);
  }
  give("type=steps lengths=10,10,10,17");
  ask("set on=0");
  ask("set walk=end walk_step_ms=500 walk_hold_ms=0");
  run_ms(1300);
  const std::vector<Pixel> walked = joined_pixels();
  CHECK((walked[46] != DARK && walked[20] != DARK && walked[9] == DARK));
  CHECK(walked[46] == single_pixels()[46]);
}
