#include "stream.h"

#include "lights.h"

namespace pixels {
namespace {

/// The channels of a pixel in a packet without a type; 0 if the frame's length decides.
size_t untyped_channels(const Settings &settings) {
  constexpr size_t CHANNELS[] = {0, 3, 4};
  return CHANNELS[static_cast<size_t>(settings.ddp_untyped)];
}

bool shows_otherwise(const StripModel &strip, const StreamState &before) {
  return strip.stream.over_lights() != before.over_lights() ||
         strip.stream.covers(strip.switched_on) != before.covers(strip.switched_on);
}

}  // namespace

void show_stream(Board &board, StripModel &strip, TimeSpan span) {
  const bool covers = strip.stream.covers(strip.switched_on);
  const uint8_t brightness = strip.stream.brightness(strip.settings(), strip.lights[0].reported.brightness);
  if (strip.stream.over_lights()) {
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
  // A push without data is broadcast, so it also reaches strips that the sender has sent nothing to.
  if (fault == DdpFault::NONE && packet.push && unpushed_) fault = push(board, strip, now);
  if (fault != DdpFault::NONE) strip.dropped_packets++;
  return fault;
}

DdpFault Stream::gather(const StripModel &strip, const DdpPacket &packet, Micros now) {
  const size_t stated = packet.channels ? packet.channels : untyped_channels(strip.settings());
  const size_t room = (stated ? stated : strip.engine->format().channels) * strip.settings().pixels;
  const size_t offset = packet.offset;
  const bool on_strip = offset < room;
  // Packets past the strip's end show nothing, but the last of them carries the push flag.
  const bool rest_of_frame = packet.channels == channels_ && (unpushed_ || offset < reach_);
  if (!on_strip && !rest_of_frame) return DdpFault::OUT_OF_RANGE;
  if (packet.channels != channels_) forget();
  channels_ = packet.channels;
  if (on_strip || offset <= reach_) {
    reach_ = std::max(reach_, offset + packet.data.size());
    const size_t first = std::min(offset, bytes_.size());
    std::copy_n(packet.data.begin(), std::min(packet.data.size(), bytes_.size() - first), bytes_.data() + first);
  }
  loss_.note(packet);
  unpushed_ = true;
  heard_at_ = now;
  return DdpFault::NONE;
}

size_t Stream::frame_channels(const StripModel &strip) {
  if (const size_t stated = channels_ ? channels_ : untyped_channels(strip.settings())) return stated;
  if (strip.engine->format().channels != 4) return 3;
  // xLights sends RGB and RGBW alike without a type, so only the frame's length tells them apart.
  const size_t count = strip.settings().pixels;
  if (reach_ == 3 * count || reach_ == 4 * count) {
    guessed_white_ = reach_ == 4 * count;
  } else if (reach_ != guessed_for_) {
    // Only for a new length, so that a stream keeps its colours when the strip is shortened under it.
    guessed_white_ = reach_ > 3 * count && reach_ % 4 == 0 && reach_ % 3 != 0;
  }
  guessed_for_ = reach_;
  return guessed_white_ ? 4 : 3;
}

DdpFault Stream::push(Board &board, StripModel &strip, Micros now) {
  unpushed_ = false;
  const PacketLossDetector::Verdict verdict = loss_.judge();
  if (verdict == PacketLossDetector::Verdict::TORN) return DdpFault::INCOMPLETE;
  if (verdict == PacketLossDetector::Verdict::UNFINISHED) return DdpFault::NONE;

  ExternalLayer &layer = strip.engine->stream();
  const size_t count = std::min<size_t>(strip.settings().pixels, layer.pixels.size()), channels = frame_channels(strip);
  layer.has_white = channels == 4;
  longest_ = std::max(longest_, count);
  const uint8_t *from = bytes_.data();
  for (Rgbw8 &pixel : std::span(layer.pixels).first(longest_)) {
    pixel = {from[0], from[1], from[2], layer.has_white ? from[3] : uint8_t{0}};
    from += channels;
  }
  const bool has_light = std::any_of(bytes_.data(), bytes_.data() + channels * count, [](uint8_t v) { return v != 0; });

  const StreamState before = strip.stream;
  strip.stream.frame_arrived(strip.settings(), has_light, now);
  if (shows_otherwise(strip, before)) refresh_stream(board, strip, {now, now});
  if (layer.lit()) strip.engine->touch();
  return DdpFault::NONE;
}

void Stream::tick(Board &board, StripModel &strip, Micros now) {
  const StreamState before = strip.stream;
  const Micros silence_us = now - heard_at_;
  strip.stream.tick(strip.settings(), silence_us, now);
  // Before a stream's first push, its packets are kept for as long as more may come.
  const bool abandoned = before.arrives || silence_us >= StreamState::STALL_US || !strip.settings().ddp;
  if (!strip.stream.arrives && abandoned) forget();
  if (shows_otherwise(strip, before)) refresh_stream(board, strip, transition(strip, std::nullopt, now));
}

void Stream::forget() {
  std::fill_n(bytes_.begin(), std::min(reach_, bytes_.size()), 0);
  reach_ = guessed_for_ = 0;
  unpushed_ = false;
  loss_ = {};
}

}  // namespace pixels
