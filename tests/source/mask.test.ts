import { generateKeyPairSync } from "node:crypto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { maskSecrets } from "../../core/source/mask.ts";

/** Every value below holds this, and no name does. */
const S = "s3cr3t";

describe("files of secrets", () => {
  test("a .env file keeps its names, comments and lines", () => {
    const lines = [
      ["# The database", "# The database"],
      [`# OLD_PASSWORD=${S}`, "# OLD_PASSWORD=[masked]"],
      [`export DB_URL=postgres://app:${S}@db/app # live`, "export DB_URL=[masked]"],
      ["EMPTY=", "EMPTY="],
      [`CERT="first ${S}`, "CERT=[masked]"],
      [`INNER=${S} \\" still open`, "[masked]"],
      [`# ${S}"`, "[masked]"],
      [`WRAPPED=${S}\\`, "WRAPPED=[masked]"],
      [`${S}=x`, "[masked]"],
      [`YmFzZTY0${S}==`, "[masked]"],
      [`SPACED = '${S}'`, "SPACED = [masked]"],
      [`LAST: ${S}`, "LAST: [masked]"],
    ];
    const text = (side: number) => lines.map((pair) => pair[side]).join("\n");
    expect(maskSecrets(".env", text(0))).toBe(text(1));
  });

  test.each([
    ["app/.env.production.local", `TOKEN=${S}`, "TOKEN"],
    ["deploy/prod.env", `TOKEN=${S}`, "TOKEN"],
    ["C:\\app\\.ENV.bak", `TOKEN=${S}`, "TOKEN"],
    [".env", `# old: ${S}\nA: ${S}\nTOKEN=${S}`, "TOKEN"],
    [".envrc", `export TOKEN=${S}\nuse vault ${S}`, "TOKEN"],
    [".npmrc", `//registry.example.com/:_authToken=${S}\n@org:registry=https://u:${S}@h/`, ":_authToken"],
    [".yarnrc.yml", `nodeLinker: pnp\nnpmAuthToken: ${S}`, "nodeLinker: pnp"],
    [".netrc", `machine example.com login ${S}\n  password\n ${S}\ndefault password "a ${S}"`, "machine example.com"],
    [".pypirc", `[pypi]\nusername: ${S}\npassword = ${S}\n  ${S}`, "[pypi]\nusername"],
    [".git-credentials", `https://me:${S}/@x@example.com`, "@example.com"],
    [".git/config", `[remote "o"]\n\turl = https://${S}@example.com/r\n\textraheader = basic ${S}`, "example.com/r"],
    [".git/modules/lib/config", `url = https://me:${S}@example.com/r`, "example.com/r"],
    [".aws/credentials", `[default]\naws_secret_access_key = ${S}`, "aws_secret_access_key"],
    [".docker/config.json", `{"auths":{"h":{"auth":"${S}"}}}`, '"auth"'],
    [".kube/config", `users:\n- name: ${S}\n  user:\n    token: ${S}`, "token:"],
    ["ops/admin.conf", `apiVersion: v1\nkind: Config\nusers:\n- user:\n    client-key-data: ${S}`, "client-key-data"],
    ["gcp/app-1234.json", `{\n"type": "service_account",\n"private_key_id":\n"${S}"}`, '"private_key_id"'],
    ["web/.htpasswd", `admin:$apr1$${S}`, "admin:"],
    [".pgpass", `db:5432:app:me:${S}:${S}`, "db:5432:app:me:"],
    [
      "config/secrets.yml",
      `live:\n  key: |\n    ${S}: x\n    # ${S}\n  list:\n  - ${S}\n  next: "a\n${S}: b"`,
      "  next:",
    ],
    ["secrets.json", `{"pin": 4${S}, "list": ["${S}", "a\\"${S}"], "cut": "${S}`, '"list"'],
    [".streamlit/secrets.toml", `[db]\nkey = """\n${S} = 1\n"""\nafter = '${S}'`, "after ="],
    [
      "prod.auto.tfvars",
      `a = <<EOT\n${S} = 1\nEOT\nb = {\n  c = "${S}"\n}\nd = [\n["${S}"]\n"${S}",\n]\ne = ["${S}"]`,
      "  c =",
    ],
    ["terraform.tfstate", `{"outputs": {"password": {"value": "${S}"}}}`, '"password"'],
    ["k8s/app.yaml", `kind: Service\nport: 80\n---\nkind: Secret\ndata:\n  token: ${S}\ntype: Opaque`, "port: 80"],
    ["config/master.key", S, ""],
    [".ssh/id_ed25519", S, ""],
    [".m2/settings.xml", `<server><id>a</id><password>${S}</password></server>`, "<id>a</id>"],
  ])("%s", (path, text, kept) => {
    const masked = maskSecrets(path, text);
    expect(masked).not.toContain(S);
    expect(masked).toContain(kept);
    expect(masked.split("\n")).toHaveLength(text.split("\n").length);
  });
});

describe("private keys", () => {
  const pem = generateKeyPairSync("ec", { namedCurve: "P-256" }).privateKey.export({ type: "pkcs8", format: "pem" });
  const lines = String(pem).trim().split("\n");

  test.each([
    ["server.pem", lines.join("\n")],
    ["cut-short.txt", lines.slice(0, -1).join("\n")],
    ["app.yaml", `key: |\n  ${lines.join("\n  ")}\nport: 80`],
    ["app.json", JSON.stringify({ key: pem })],
    ["app.ts", `const key = \`${pem}\`;`],
    ["App.java", `String key = ${lines.map((line) => `"${line}\\n"`).join(" +\n  ")};`],
    ["Build.java", lines.map((line) => `key.append("${line}");`).join("\n")],
    ["notes.md", lines.map((line) => `> ${line}`).join("\n")],
    ["change.diff", lines.map((line) => `-${line}`).join("\n")],
  ])("in %s", (path, text) => {
    const masked = maskSecrets(path, text);
    for (const line of lines.slice(1, -1)) expect(masked).not.toContain(line.slice(4, 12));
    expect(masked).toContain(lines[0]);
    expect(masked.split("\n")).toHaveLength(text.split("\n").length);
  });
});

const [BEGIN, END] = ["BEGIN", "END"].map((word) => `-----${word} PRIVATE KEY-----`);

test.each([
  ["auth/credentials.py", 'password = os.environ["PASSWORD"]\n'],
  ["src/secrets.ts", "export const token = read();\n"],
  [".env.d.ts", "declare const A = 1;\n"],
  ["bin/secrets", "#!/bin/sh\nname=$1\n"],
  ["docs/secrets.md", "Set A=b.\n"],
  ["locales/en/auth.json", '{"password": "Password"}'],
  [".github/workflows/secret-scan.yml", "on: push\n"],
  ["k8s/app.yaml", "kind: ConfigMap\ndata:\n  mode: fast\n"],
  ["cert.pem", "-----BEGIN CERTIFICATE-----\nMIIB0123456789\n-----END CERTIFICATE-----\n"],
  ["Pem.java", `pem.replace("${BEGIN}", "")\n  .replace(lineSeparator, "")\n  .replace("${END}", "");`],
  ["pem.ts", `return "${BEGIN}\\n" + base64EncodedPkcs8PrivateKey + "\\n${END}";`],
  ["pem.py", `if text.startswith("${BEGIN}"):\n    return load_pem_private_key(text)\n`],
])("%s is left as it is", (path, text) => {
  expect(maskSecrets(path, text)).toBe(text);
});

test("masking never moves a line", () => {
  const piece = fc.constantFrom(
    "\n",
    "\n",
    " ",
    "A",
    "=",
    ": ",
    '"',
    "'",
    "\\",
    "#",
    "{",
    "<<A",
    "://",
    "@",
    "password",
    BEGIN,
    END,
  );
  const path = fc.constantFrom(
    ".env",
    "secrets.yaml",
    "secrets.json",
    ".netrc",
    ".pgpass",
    ".git/config",
    "a.key",
    "a.ts",
  );
  const keepsLines = fc.property(path, fc.string({ unit: piece, maxLength: 30, size: "max" }), (file, text) => {
    expect(maskSecrets(file, text).split("\n")).toHaveLength(text.split("\n").length);
  });
  fc.assert(keepsLines, { seed: 1, numRuns: 2000 });
});
