package io.reprise.cli.time;

import io.reprise.cli.input.InputException;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Logs that are written from known instants are read right, or refused, and seldom refused. */
public class RecognizerDuelTest extends LuceneTestCase {
  /** The layouts of real programs' logs; the first fifteen are those of the loghub collection. */
  static final List<String> REAL =
      """
      «MM-dd HH:mm:ss.SSS»  1702  N D PowerManager: M
      [«EEE MMM dd HH:mm:ss yyyy»] [notice] M
      - «epoch» «yyyy.MM.dd» R02-J12-U11 «yyyy-MM-dd-HH.mm.ss.SSSSSS» R02 RAS KERNEL LEVEL M
      «yyMMdd HHmmss» N LEVEL dfs.DataNode: M
      «yyyy-MM-dd HH:mm:ss,SSS» LEVEL [main] org.apache.hadoop.App: M
      «yyyyMMdd-H:m:s:SSS»|Step_LSC|30002312|M setTodayTotalDetailSteps=«millis»##N
      «MMM ppd HH:mm:ss» combo ftpd[N]: connection from 10.1.2.3 () at «EEE MMM ppd HH:mm:ss yyyy»
      «MMM ppd HH:mm:ss» host-10-105-160-95 kernel[0]: M
      «MMM dd HH:mm:ss» LabSZ sshd[N]: M
      nova-api.log.1.2017-05-16_13:53:08 «yyyy-MM-dd HH:mm:ss.SSS» N LEVEL "GET /2013-10-17/a" time: 0.N
      [«MM.dd HH:mm:ss»] chrome.exe - a.example:80 close, N bytes sent, lifetime 00:17
      «yy/MM/dd HH:mm:ss» LEVEL executor.Executor: M
      - «epoch» «yyyy.MM.dd» dn7 «MMM d HH:mm:ss» dn1/dn1 crond[N]: M
      «yyyy-MM-dd HH:mm:ss», Info                  CBS    M
      «yyyy-MM-dd HH:mm:ss,SSS» - LEVEL  [QuorumPeer[myid=1]/0:0:0:0:0:0:0:0:2181:Leader@N] - M
      10.0.0.N - - [«dd/MMM/yyyy:HH:mm:ss Z»] "M" 200 N
      <N>1 «yyyy-MM-dd'T'HH:mm:ss.SSSXXX» host app - - M
      N:S «dd MMM yyyy HH:mm:ss.SSS» * M
      [N] «dd MMM HH:mm:ss.SSS» * M
      «epoch».«SSS»    N 10.0.0.1 TCP_MISS/200 N GET
      [«epoch»] SERVICE ALERT: M
      type=SYSCALL msg=audit(«epoch».«SSS»:N): M
      I«MMdd HH:mm:ss.SSSSSS»   N main.go:N] M
      LEVEL  [main] «yyyy-MM-dd HH:mm:ss,SSS» Server.java:N - M
      I, [«yyyy-MM-dd'T'HH:mm:ss.SSSSSS» #N]  LEVEL -- : M
      Started GET "/N" for 127.0.0.1 at «yyyy-MM-dd HH:mm:ss Z»
      [GIN] «yyyy/MM/dd - HH:mm:ss» | 200 | 1.2ms | ::1 | M
      [«yyyy-MM-dd»][«HH:mm:ss»][app][LEVEL] M
      date=«yyyy-MM-dd» time=«HH:mm:ss» devname="fw" eventtime=«epoch» M
      «yyyy:MM:dd-HH:mm:ss» utm ulogd[N]: M
      «MM/dd-HH:mm:ss.SSSSSS»  [**] [1:N:3] M
      «yyyy-MM-dd»\t«HH:mm:ss»\tLAX1\tN\tM
      «MMM/dd/yyyy HH:mm:ss» system,info M
      N: *«MMM ppd HH:mm:ss.SSS»: %LINK-3-UPDOWN: M
      «dd-MMM-yy hh.mm.ss.SSSSSS a» M
      «dd-MMM-yyyy HH:mm:ss» * (CONNECT_DATA=(SID=a)) * M
      [«yyyy.MM.dd-HH.mm.ss:SSS»][N]LogInit: M
      [«M/d/yy H:mm:ss:SSS» EST] 000000N SystemOut O M
      =ERROR REPORT==== «d-MMM-yyyy::HH:mm:ss» ===
      [N:N:«MMdd/HHmmss.SSSSSS»:ERROR:a.cc(N)] M
      «yyyy-M-d H:m:s» M
      «ja|MMM dd HH:mm:ss» host app[N]: M
      «fr|MMM dd HH:mm:ss» host app[N]: M
      «zh|yyyy/M/d a h:mm:ss» M
      «yyyy年MM月dd日 HH时mm分ss秒» M
      [«HH:mm:ss»] [Server thread/LEVEL]: M
      N «HH:mm:ss.SSSSSS» read(3, "", N) = 0
      {"t":{"$date":"«yyyy-MM-dd'T'HH:mm:ss.SSSXXX»"},"s":"I","id":N,"msg":"M"}
      {"level":"info","ts":«epoch».«SSS»,"msg":"M"}
      {"instant":{"epochSecond":«epoch»,"nanoOfSecond":«n»},"message":"M","pad":"«SSS»"}
      {"user":{"time":"2020-01-01T00:00:00Z"},"time":"«yyyy-MM-dd'T'HH:mm:ssXXX»","msg":"M"}
      """
          .lines()
          .toList();

  private static final Pattern ADVICE =
      Pattern.compile("(?:--time-format| or) (?:'([^']*)'|\"((?:[^\"\\\\]|\\\\.)*)\"|(epoch))");

  private final Random random = new Random(random().nextLong());
  private final RandomLogs logs = new RandomLogs(random);

  /** Tells whether a log is read right. If not, it must be refused with a format that would do. */
  private static boolean isRead(WrittenLog log) {
    TimeRuler ruler = new TimeRuler(null);
    List<Long> measured;
    try {
      measured = log.measure(ruler.of(0, "a.log"));
    } catch (InputException refusal) {
      String message = refusal.getMessage();
      assertTrue(message, message.contains("line") && message.contains("--time-format"));
      assertTrue(message + "\n" + log, advice(message).stream().anyMatch(each -> reads(each, log)));
      return false;
    }
    assertEquals(ruler.notices() + "\n" + log, log.distances(), measured);
    return true;
  }

  private static List<String> advice(String message) {
    return ADVICE
        .matcher(message)
        .results()
        .map(
            found ->
                found.group(2) != null
                    ? found.group(2).replaceAll("\\\\(.)", "$1")
                    : found.group(found.group(1) != null ? 1 : 3))
        .toList();
  }

  private static boolean reads(String pattern, WrittenLog log) {
    try {
      return log.measure(new TimeRuler(pattern)).equals(log.distances());
    } catch (InputException refusal) {
      return false;
    }
  }

  /** Day and month in digits may be either way round. */
  private static boolean mayBeRefused(String layout) {
    return layout.matches(".*«(dd.MM\\.|M/d/|yy/|MM[./]dd).*");
  }

  public void testRealLayouts() {
    for (String layout : REAL) {
      for (int lines : new int[] {2, 30}) {
        WrittenLog log = logs.log(layout, lines, false);
        assertTrue(log.toString(), isRead(log) || mayBeRefused(layout));
      }
    }
  }

  public void testRandomLayoutsAmongDecoys() {
    int rounds = atLeast(300);
    int refused = 0;
    int needless = 0;
    for (int round = 0; round < rounds; round++) {
      String layout = logs.layout();
      int lines = random.nextBoolean() ? 2 + random.nextInt(4) : 6 + random.nextInt(40);
      if (!isRead(logs.log(layout, lines, true))) {
        refused++;
        needless += mayBeRefused(layout) ? 0 : 1;
      }
    }
    assertTrue(refused + " of " + rounds, 15 * refused < rounds);
    assertTrue(needless + " of " + rounds, 50 * needless < rounds);
  }
}
