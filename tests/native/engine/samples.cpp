#include <set>

#include "../rig/rig.h"

using namespace rig;

namespace {

/// One frame of 100 pixels, which is more than a chunk.
std::vector<Pixel> sample_of(Rig &board, const std::string &fields) {
  const std::string reply = board.ask("sample pixels=100 frames=1 start_ms=700 " + fields);
  REQUIRE(reply.starts_with("ok"));
  const std::string bytes = *pixels::from_base64(parse(pixels::split(reply, '\n')[1])["pixels"]);
  REQUIRE(bytes.size() == 300);
  return Frame{{bytes.begin(), bytes.end()}, 0, 2400, 0, 0}.pixels("RGB");
}

std::set<Pixel> colors_among(const std::vector<Pixel> &frame) { return {frame.begin(), frame.end()}; }

}  // namespace

TEST_CASE("a sample shows a look's own colours and its backdrop") {
  Rig board(strip("a", FAST, 10));
  CHECK(colors_among(sample_of(board, "effect=theater_chase colors=ff0000,12fe34 backdrop=000050")) ==
        std::set<Pixel>{{255, 0, 0, 0}, {0x12, 0xFE, 0x34, 0}, {0, 0, 0x50, 0}});
  CHECK(sample_of(board, "effect=bands colors=ff0000,00ff00 backdrop=000000") !=
        sample_of(board, "effect=bands colors=ff0000,00ff00"));
  CHECK(sample_of(board, "effect=progress backdrop=000050") == sample_of(board, "effect=progress"));
}

TEST_CASE("a reversed sample is the mirror image") {
  Rig board(strip("a", FAST, 10));
  for (const std::string effect : {"effect=rainbow", "effect=comet", "effect=scrolling_picture"}) {
    std::vector<Pixel> forwards = sample_of(board, effect);
    const std::vector<Pixel> backwards = sample_of(board, effect + " reverse=1");
    CHECK(backwards != forwards);
    std::ranges::reverse(forwards);
    CHECK(backwards == forwards);
  }
}

TEST_CASE("the sample of a scrolling picture is in its palette, whatever is painted") {
  Rig board(strip("a", FAST, 10));
  board.send("paint light=a background=0000ff");
  CHECK(colors_among(sample_of(board, "effect=scrolling_picture colors=ff0000,00ff00")) ==
        std::set<Pixel>{{255, 0, 0, 0}, {0, 255, 0, 0}, {}});
}
