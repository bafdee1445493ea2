import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mes.app.Main;

/** Checks that the reference cases, named by their check.json, give the very same values after mes convert. */
final class CheckConverted {
    private static final ObjectMapper JSON = new ObjectMapper();

    public static void main(String[] checks) throws IOException {
        Path copy = Files.createTempFile("converted", ".json");
        copy.toFile().deleteOnExit();
        for (String check : checks) {
            JsonNode spec = JSON.readTree(Path.of(check).toFile());
            List<String> original = new ArrayList<>();
            original.add(
                    Path.of(check).resolveSibling(spec.get("input").asText()).toString());
            spec.path("args").forEach(argument -> original.add(argument.asText()));
            mes(original, "convert", "--force", "-o", copy.toString());
            if (!values(original).equals(values(List.of(copy.toString())))) {
                throw new AssertionError(check + " gives other values after convert");
            }
        }
        System.out.println(checks.length + " cases give the same values after convert");
    }

    private static JsonNode values(List<String> input) throws IOException {
        return JSON.readTree(mes(input, "solve", "--json")).required("elements");
    }

    private static String mes(List<String> input, String... command) {
        List<String> arguments = new ArrayList<>(List.of(command));
        arguments.addAll(input);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(new PrintWriter(out), new PrintWriter(err), arguments.toArray(String[]::new));
        if (code != 0) {
            throw new AssertionError("mes " + String.join(" ", arguments) + " ended with " + code + ". " + err);
        }
        return out.toString();
    }
}
