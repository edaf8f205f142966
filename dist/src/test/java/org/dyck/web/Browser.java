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
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, with the built page open from disk. */
final class Browser implements AutoCloseable {
  private static final String PAGE =
      Path.of("../web/target/dyck.html").toAbsolutePath().normalize().toUri().toString();

  private static final AtomicBoolean TOLD = new AtomicBoolean();

  final ChromeDriver driver;

  /** Skips the calling test where there is no browser, or fails it if CI is true. */
  Browser() {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = onPath("chromedriver");
    boolean found = chromium.isPresent() && chromedriver.isPresent();
    if (!found) {
      assertThat(System.getenv("CI"))
          .as("CI, with no chromium and chromedriver on the PATH")
          .isNotEqualTo("true");
      if (!TOLD.getAndSet(true)) {
        System.err.println(
            "Skipped the browser tests: chromium and chromedriver are not both on the PATH.");
      }
    }
    assumeTrue(found, "no browser");
    ChromeOptions options = new ChromeOptions().setBinary(chromium.orElseThrow());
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
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow())
                .build(),
            options);
    driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
  }

  private static Optional<File> onPath(String... names) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  /** Follows a link within the open page, which saves compiling the worker again. */
  void open(String fragment) {
    if (!driver.getCurrentUrl().startsWith("file:")) {
      load(fragment);
      return;
    }
    driver.executeScript(
        "censusView.file = censusView.groups = null; history.pushState(null, '', arguments[0] || '#'); dispatchEvent(new PopStateEvent('popstate'))",
        fragment);
    settle();
  }

  /** Loads the page afresh. */
  void load(String fragment) {
    driver.get("about:blank");
    driver.get(PAGE + fragment);
    settle();
  }

  /** Waits until the worker has answered. */
  void settle() {
    driver.executeAsyncScript(
        "const done = arguments[0]; const poll = () => engine.busy ? setTimeout(poll, 2) : done(); setTimeout(poll, 10);");
  }

  WebElement element(String id) {
    return driver.findElement(By.id(id));
  }

  String text(String id) {
    return (String)
        driver.executeScript("const e = byId(arguments[0]); return e.value ?? e.textContent;", id);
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
    element(id).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    settle();
  }

  /** Replaces a field's text at once, and does not wait. */
  void paste(String id, String text) {
    driver.executeScript(
        "const e = byId(arguments[0]); e.value = arguments[1]; e.dispatchEvent(new Event(e.matches('select') ? 'change' : 'input'));",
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
