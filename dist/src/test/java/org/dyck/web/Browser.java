package org.dyck.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.stream.Collectors;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Headless Chromium or Firefox, with the built page open from disk. */
final class Browser implements AutoCloseable {
  private static final String PAGE =
      Path.of("../web/target/dyck.html").toAbsolutePath().normalize().toUri().toString();

  private static final Set<String> TOLD = ConcurrentHashMap.newKeySet();

  final RemoteWebDriver driver;

  private Browser(RemoteWebDriver driver) {
    this.driver = driver;
    driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(1));
  }

  static Browser firefox() {
    FirefoxOptions options =
        new FirefoxOptions()
            .setBinary(program("firefox-esr", "firefox").toPath())
            .addArguments("--headless");
    return new Browser(
        new FirefoxDriver(
            new GeckoDriverService.Builder().usingDriverExecutable(program("geckodriver")).build(),
            options));
  }

  static Browser chromium() {
    ChromeOptions options =
        new ChromeOptions().setBinary(program("chromium", "chromium-browser", "google-chrome"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--window-size=1200,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    return new Browser(
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(program("chromedriver"))
                .build(),
            options));
  }

  /** Skips the calling test where a program is missing, or fails it if CI is true. */
  private static File program(String... names) {
    Optional<File> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
            .filter(File::canExecute)
            .findFirst();
    if (found.isEmpty()) {
      assertThat(System.getenv("CI"))
          .as("CI, with no %s on the PATH", names[0])
          .isNotEqualTo("true");
      if (TOLD.add(names[0])) {
        System.err.println("Skipped some browser tests: " + names[0] + " is not on the PATH.");
      }
    }
    assumeTrue(found.isPresent(), "no " + names[0]);
    return found.orElseThrow();
  }

  /** Follows a link within the open page, which saves compiling the worker again. */
  void open(String fragment) {
    if (!driver.getCurrentUrl().startsWith("file:")) {
      load(fragment);
      return;
    }
    driver.executeScript(
        "VIEWS.census.picked = {};  VIEWS.words.chooser.drafts = {}; byId('formula-section').open = false;"
            + " history.pushState(null, '', arguments[0] || '#'); dispatchEvent(new PopStateEvent('popstate'))",
        fragment);
    settle();
  }

  /** Loads the page afresh. */
  void load(String fragment) {
    driver.get("about:blank");
    driver.get(PAGE + fragment);
    settle();
  }

  /** Waits until the views have their answers. */
  void settle() {
    await(".busy");
  }

  /** Waits for the formula and the test cases too. */
  void settleAll() {
    await("[aria-busy=true]");
  }

  private void await(String busy) {
    driver.executeAsyncScript(
        "const done = arguments[0]; const poll = () => document.querySelector('"
            + busy
            + "') ? setTimeout(poll, 2) : done(); setTimeout(poll, 10);");
  }

  /** Gives the window a phone's size while some work is done. This is for Chromium. */
  void onAPhone(Runnable work) {
    ChromeDriver chrome = (ChromeDriver) driver;
    chrome.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false));
    try {
      work.run();
    } finally {
      chrome.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  /** Picks files in a field, and waits. */
  void pick(String id, Path... files) {
    element(id)
        .sendKeys(Arrays.stream(files).map(Path::toString).collect(Collectors.joining("\n")));
    settle();
  }

  /** Sets a field or a menu, and waits. */
  void set(String id, String text) {
    paste(id, text);
    settle();
  }

  /** Presses the first button within an element, and waits. */
  void pressIn(String id) {
    element(id).findElement(By.tagName("button")).sendKeys(Keys.ENTER);
    settle();
  }

  List<String> texts(String... ids) {
    return Arrays.stream(ids).map(this::text).toList();
  }

  WebElement element(String id) {
    return driver.findElement(By.id(id));
  }

  String text(String id) {
    return (String)
        driver.executeScript(
            "const e = document.getElementById(arguments[0]); return e.value ?? e.textContent;",
            id);
  }

  String picture(String name) {
    String source = element(name + "-picture").getDomAttribute("src");
    return URLDecoder.decode(source.substring(source.indexOf(',') + 1), UTF_8);
  }

  /**
   * Returns the text that a link would download. The page may fetch nothing, so this asks the
   * link's blob.
   */
  String download(String id) {
    return (String)
        driver.executeAsyncScript("byId(arguments[0]).blob.text().then(arguments[1])", id);
  }

  void type(String id, String text) {
    // Firefox holds a chord's keys down to the end of the call.
    element(id).sendKeys(Keys.chord(Keys.CONTROL, "a"));
    element(id).sendKeys(text);
    settle();
  }

  /** Replaces a field's text at once, and does not wait. */
  void paste(String id, String text) {
    driver.executeScript(
        "const e = document.getElementById(arguments[0]); e.value = arguments[1]; e.dispatchEvent(new Event(e.matches('select') ? 'change' : 'input'));",
        id,
        text);
  }

  void press(String id) {
    element(id).sendKeys(Keys.ENTER);
    settle();
  }

  List<String> console() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(Object::toString)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
