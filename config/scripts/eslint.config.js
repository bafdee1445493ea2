import {readdirSync, readFileSync} from "node:fs";
import js from "@eslint/js";
import {parse} from "espree";
import globals from "globals";

const folder = "mes-app/src/main/resources/org/mes/app/report";
const scripts = readdirSync(folder)
  .filter(name => name.endsWith(".js"))
  .map(name => ({file: `${folder}/${name}`, code: readFileSync(`${folder}/${name}`, "utf8")}));
const declared = ({code}) =>
  parse(code, {ecmaVersion: "latest"})
    .body.flatMap(statement => statement.declarations ?? statement)
    .flatMap(({id}) => id?.elements ?? id?.properties?.map(property => property.value) ?? id ?? [])
    .map(({name}) => name);

// The page joins the scripts into one scope. So each sees what the others declare, and may declare what they use.
export default scripts.map(script => {
  const others = scripts.filter(other => other !== script);
  const usedElsewhere = declared(script).filter(name => others.some(({code}) => RegExp(`\\b${name}\\b`).test(code)));
  return {
    files: [script.file],
    languageOptions: {
      sourceType: "script",
      globals: {
        ...Object.fromEntries(Object.entries(globals.browser).filter(([name]) => !declared(script).includes(name))),
        ...Object.fromEntries(others.flatMap(declared).map(name => [name, "writable"])),
        d3: "readonly",
      },
    },
    rules: {
      ...js.configs.recommended.rules,
      eqeqeq: ["error", "smart"],
      "no-eval": "error",
      "no-var": "error",
      "no-unused-vars": ["error", {varsIgnorePattern: `^(${usedElsewhere.join("|")})$`}],
      "no-restricted-properties": [
        "error",
        ...["html", "innerHTML", "outerHTML", "insertAdjacentHTML"].map(property => ({
          property,
          message: "Users' text must stay text: use text().",
        })),
      ],
    },
  };
});
