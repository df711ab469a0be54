package io.avirel.platform.notices;

import java.util.List;

/** A feature that has things waiting for particular people. */
public interface NoticeSource {
  List<Notice> waitingFor(String username);
}
