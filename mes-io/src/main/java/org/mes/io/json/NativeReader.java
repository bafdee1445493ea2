package org.mes.io.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import org.mes.api.format.CaseReader;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Case;
import org.mes.api.model.InvalidCaseException;
import org.mes.io.fields.JsonSyntax;

/** Reads the native format. */
public final class NativeReader implements CaseReader {
    public static final String VERSION = "mes/1";
    private static final Pattern FORMAT = Pattern.compile("\"format\"\\s*+:\\s*+\"mes[/-]");

    @Override
    public String format() {
        return "mes";
    }

    @Override
    public boolean recognises(String beginning) {
        return FORMAT.matcher(beginning).find();
    }

    @Override
    public Case read(CaseSource source) throws IOException {
        try (Reader text = source.open();
                JsonParser parser = JsonSyntax.parser(text)) {
            try {
                return new CaseParser(parser, source).parse();
            } catch (JsonProcessingException e) {
                throw new InvalidCaseException(
                        JsonSyntax.explain(e, parser, source.path().toString()));
            }
        }
    }
}
