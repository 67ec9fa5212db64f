#pragma once

#include "../pixel_strip_rmt/rmt_output.h"
#include "../pixel_strip_tasks/shared_controller.h"

namespace esphome::pixel_strip {

/// Logs a strip's figures and faults. It reads them first, since a log line may go to a socket and so must not be
/// written under the lock.
class StripLog {
 public:
  /// `error` is what starting the output returned.
  StripLog(SharedController &shared_controller, const pixels::BoardConfig &board, size_t strip,
           const pixel_strip_rmt::RmtOutput &output, esp_err_t error);

  /// Its chip, timing and refill deadline, and then its fault.
  void describe() const;
  /// Why it is dark, shorter than it was given room for, or may flicker. Nothing if all is well.
  void report_fault() const;

 private:
  const pixels::StripConfig &config_;
  const pixel_strip_rmt::RmtOutput &output_;
  const esp_err_t error_;
  pixels::Settings settings_;
  unsigned fitted_pixels_ = 0;
  unsigned pixel_bytes_ = 0;
  bool has_frames_ = false;
};

}  // namespace esphome::pixel_strip
