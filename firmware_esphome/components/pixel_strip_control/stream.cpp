#include "stream.h"

#include "lights.h"

namespace pixels {

void show_stream(Board &board, StripModel &strip, Span span) {
  const bool covers = strip.stream.covers(strip.switched_on);
  const uint8_t brightness = strip.stream.brightness(strip.settings(), strip.lights[0].reported.brightness);
  if (strip.stream.arrives) {
    strip.engine->stream().dim(covers ? widen(brightness) : 0, span);
  } else {
    strip.engine->stream().show(0, span);
  }
  if (strip.meter.streaming == covers) return;
  strip.meter.streaming = covers;
  strip.meter.dropped = strip.dropped_packets;
  strip.meter_rev = board.next_rev();
}

DdpFault Stream::receive(Board &board, StripModel &strip, std::span<const uint8_t> datagram, Micros now) {
  if (bytes_.empty() || !strip.settings().ddp) return DdpFault::NONE;
  const DdpPacket packet = parse_ddp(datagram);
  DdpFault fault = packet.fault;
  if (!packet.data.empty()) fault = gather(strip, packet, now);
  // A bare push is broadcast, also to strips that the sender has nothing for.
  if (fault == DdpFault::NONE && packet.push && unpushed_) fault = push(board, strip, now);
  if (fault != DdpFault::NONE) strip.dropped_packets++;
  return fault;
}

DdpFault Stream::gather(const StripModel &strip, const DdpPacket &packet, Micros now) {
  const size_t channels = packet.channels ? packet.channels : strip.engine->format().channels;
  const size_t room = channels * strip.settings().pixels;
  if (packet.offset > room || packet.data.size() > room - packet.offset) return DdpFault::OUT_OF_RANGE;
  if (packet.channels != channels_) forget();
  channels_ = packet.channels;
  std::copy(packet.data.begin(), packet.data.end(), bytes_.data() + packet.offset);
  reach_ = std::max<size_t>(reach_, packet.offset + packet.data.size());
  guard_.note(packet);
  unpushed_ = true;
  heard_at_ = now;
  return DdpFault::NONE;
}

DdpFault Stream::push(Board &board, StripModel &strip, Micros now) {
  unpushed_ = false;
  const FrameGuard::Verdict verdict = guard_.judge();
  if (verdict == FrameGuard::Verdict::TORN) return DdpFault::INCOMPLETE;
  if (verdict == FrameGuard::Verdict::UNFINISHED) return DdpFault::NONE;

  // xLights sends RGBW under the type that Hyperion sends RGB under. Only the frame's length tells them apart.
  const size_t count = strip.settings().pixels;
  const size_t channels = channels_ ? channels_ : reach_ == 4 * count ? 4 : 3;
  if (reach_ > channels * count) {
    forget();
    return DdpFault::OUT_OF_RANGE;
  }

  Feed &feed = strip.engine->stream();
  feed.has_white = channels == 4;
  const uint8_t *from = bytes_.data();
  for (Rgbw8 &pixel : std::span(feed.pixels).first(count)) {
    pixel = {from[0], from[1], from[2], feed.has_white ? from[3] : uint8_t{0}};
    from += channels;
  }
  if (!strip.stream.arrives) {
    strip.stream.arrives = true;
    refresh_stream(board, strip, {now, now});
  }
  if (feed.lit()) strip.engine->touch();
  return DdpFault::NONE;
}

void Stream::tick(Board &board, StripModel &strip, Micros now) {
  if (now - heard_at_ < TIMEOUT_US && strip.settings().ddp) return;
  forget();
  if (!strip.stream.arrives) return;
  strip.stream.arrives = false;
  refresh_stream(board, strip, transition(strip, std::nullopt, now));
}

void Stream::forget() {
  std::fill_n(bytes_.begin(), reach_, 0);
  reach_ = 0;
  unpushed_ = false;
  guard_ = {};
}

}  // namespace pixels
