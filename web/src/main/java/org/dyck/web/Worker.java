package org.dyck.web;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.dyck.base.work.Progress;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.option.Problem;
import org.dyck.input.reader.Fault;
import org.dyck.notation.Numerals;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSString;

/**
 * Answers the page's messages. A request is an object of strings and files; an answer holds
 * strings, lists and objects.
 */
public final class Worker {
  private Worker() {}

  @JSFunctor
  private interface Handler extends JSObject {
    void handle(JSObject request);
  }

  /** Starts listening. */
  public static void main(String[] args) {
    listen(request -> post(toScript(answer(request))));
    post(toScript(Map.of("ready", true)));
  }

  private static Map<String, Object> answer(JSObject message) {
    UnaryOperator<String> request = key -> member(message, key);
    try {
      return Progress.watch(
          Worker::progress,
          () ->
              switch (request.apply("view")) {
                case "triangle" -> TriangleView.answer(request);
                case "census" ->
                    new CensusView(request, Worker::progress).answer(role -> files(message, role));
                case "formula" ->
                    RuleView.formula(ChosenSeries.of(Catalogue.STANDARD, request), request);
                case "claim" ->
                    RuleView.claim(ChosenSeries.of(Catalogue.STANDARD, request), request);
                case "terms" ->
                    RuleView.terms(ChosenSeries.of(Catalogue.STANDARD, request), request);
                case "cases" -> RuleView.cases(ChosenSeries.of(Catalogue.STANDARD, request));
                case "distribution" -> DistributionView.answer(request, Worker::progress);
                default -> new WordView(Catalogue.STANDARD, request).answer();
              });
    } catch (IllegalArgumentException e) {
      return Fields.error(Problem.of(e));
    } catch (Fault.Fatal e) {
      return Fields.error(e.problem());
    }
  }

  private static List<PickedFile> files(JSObject message, String role) {
    JSArray<JSObject> picked = list(message, role);
    return IntStream.range(0, picked.getLength())
        .mapToObj(i -> new PickedFile(member(picked.get(i), "name"), bytes(picked.get(i), "bytes")))
        .toList();
  }

  private static JSObject toScript(Object value) {
    if (value instanceof Map<?, ?> map) {
      JSObject object = newObject();
      map.forEach((key, member) -> put(object, key.toString(), toScript(member)));
      return object;
    }
    if (value instanceof List<?> list) {
      JSArray<JSObject> array = new JSArray<>();
      list.forEach(entry -> array.push(toScript(entry)));
      return array;
    }
    return JSString.valueOf(
        value instanceof BigInteger number ? Numerals.format(number) : value.toString());
  }

  @JSBody(
      params = "handler",
      script = "self.onmessage = function (event) { handler(event.data); };")
  private static native void listen(Handler handler);

  @JSBody(params = "answer", script = "self.postMessage(answer);")
  private static native void post(JSObject answer);

  @JSBody(params = "fraction", script = "self.postMessage({progress: fraction});")
  private static native void progress(double fraction);

  @JSBody(
      params = {"object", "key"},
      script = "return key in object ? '' + object[key] : '';")
  private static native String member(JSObject object, String key);

  @JSBody(
      params = {"object", "key"},
      script = "return new Int8Array(object[key]);")
  private static native byte[] bytes(JSObject object, String key);

  @JSBody(
      params = {"object", "key"},
      script = "return object[key] || [];")
  private static native JSArray<JSObject> list(JSObject object, String key);

  @JSBody(script = "return {};")
  private static native JSObject newObject();

  @JSBody(
      params = {"object", "key", "value"},
      script = "object[key] = value;")
  private static native void put(JSObject object, String key, JSObject value);
}
