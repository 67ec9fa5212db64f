#pragma once

#include <deque>
#include <list>
#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <system_error>
#include <thread>

#include "wire_record.h"

namespace esphome::pixel_strip_host {

/// A Unix socket that carries every transmission to any number of readers. It writes from a thread of its own, so that
/// no reader can slow the wire.
class Tap {
 public:
  /// How far a reader may fall behind before it loses its oldest records.
  static constexpr size_t BACKLOG_BYTES = 8 << 20;

  ~Tap();
  /// Replaces a socket that an earlier run left at `path`, but no other kind of file.
  std::error_code listen(const std::string &path);
  void publish(WireRecord &&record);

 private:
  using RecordPtr = std::shared_ptr<const WireRecord>;
  struct Reader {
    int socket;
    // The tap's thread alone uses these two.
    std::deque<RecordPtr> writing = {};
    size_t written_bytes = 0;  ///< Of the first in `writing`.
    // These two are under the mutex.
    std::deque<RecordPtr> backlog = {};
    size_t backlog_bytes = 0;
  };

  void serve();
  void accept_reader();
  void enqueue(Reader &reader, const RecordPtr &record);
  bool take_backlog(Reader &reader);
  /// Writes until nothing is left or the socket is full. False once the reader has gone.
  bool write_to(Reader &reader);
  void wake();

  int listener_ = -1;
  int wake_pipe_[2] = {-1, -1};  ///< A pipe that wakes the tap's thread.
  std::mutex mutex_;
  std::map<uint32_t, RecordPtr> latest_;  ///< By pin.
  std::list<Reader> readers_;             ///< Only the tap's thread adds and removes.
  bool wake_pending_ = false;
  bool closing_ = false;
  std::thread thread_;
};

}  // namespace esphome::pixel_strip_host
