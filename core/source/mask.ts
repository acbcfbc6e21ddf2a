// Hides the secrets in a file's text. Names and line numbers stay.
import { maskAssignments } from "./masks/assignments.ts";
import { maskKeyFile, maskPrivateKeys } from "./masks/keys.ts";
import { MASK } from "./masks/mark.ts";
import { maskJson, maskKubernetesSecrets, maskYaml } from "./masks/structured.ts";

interface SecretFile {
  /** Matches the path in lower case, with `/` before every part. */
  path: RegExp;
  /** For names that ordinary files have too: what the text must hold. */
  content?: RegExp;
  mask: (text: string) => string;
}

const replacing =
  (pattern: RegExp) =>
  (text: string): string =>
    text.replace(pattern, `$1${MASK}`);

const maskUrlLogins = replacing(/(:\/\/)[^\s/]+(?=@)/g);
const maskGitSettings = replacing(
  /^([ \t#;]*(?:extraheader|\w*(?:token|pass|password|secret)|helper)[ \t]*=[ \t]*)\S.*/gim,
);
const SECRETS = "/(?:[^/]*[._-])?(?:(?:secrets|credentials|client_secret)(?:[_-][^/]*)?|secret)(?:\\.[^/]*)?";

/** The first match decides. */
const SECRET_FILES: SecretFile[] = [
  { path: /\/(\.env([._-][^/]*)?|[^/]+\.env(\.\w+)?|\.envrc(\.\w+)?|\.flaskenv|\.dev\.vars)$/, mask: maskAssignments },
  {
    path: /\/[._]netrc$|\/\.authinfo$/,
    mask: replacing(/\b((?:login|password|account)\s+)("(?:\\.|[^"\\\n])*"|\S+)/g),
  },
  { path: /\/\.git-credentials$|\/git\/credentials$/, mask: replacing(/^([^:\n]*:\/\/).+(?=@)/gm) },
  {
    path: /\/\.git\/(.*\/)?(config(\.worktree)?|fetch_head|logs\/.*)$|\/\.git(config|modules)$/,
    mask: (text) => maskGitSettings(maskUrlLogins(text)),
  },
  { path: /[/.]ht(passwd|digest)$/, mask: replacing(/^([^:\n]*:).+/gm) },
  { path: /\/(\.pgpass|pgpass\.conf)$/, mask: replacing(/^((?:(?:\\.|[^:\\\n])*:){4}).+/gm) },
  {
    path: /\/(id_(rsa|dsa|ecdsa|ed25519)(_\w+)?|[^/]*\.(key|ppk|p8)|\.vault[-_](token|pass(word)?)(\.txt)?)$/,
    mask: maskKeyFile,
  },
  {
    path: /\/(\.(npmrc|pypirc|s3cfg|boto|my\.cnf|pg_service\.conf|terraformrc|dockercfg|secrets)|rclone\.conf|kubeconfig)$/,
    mask: maskByShape,
  },
  {
    path: /\/\.(aws|kube|docker)\/config(\.json)?$|\/gh\/hosts\.yml$|\/\.?secrets\/[^/.]+(\.txt)?$/,
    mask: maskByShape,
  },
  { path: /\.(tfvars|tfstate|kubeconfig|dockerconfigjson)(\.json|\.backup)?$/, mask: maskByShape },
  { path: /\/\.yarnrc(\.yml)?$/, mask: replacing(/((?:auth(?:token|ident)?|password)"?[ \t:=]+)\S.*/gi) },
  {
    path: /\/(nuget\.config|settings\.xml)$/,
    mask: replacing(/(<pass(?:word|phrase)>|password"\s+value=")[^<"\n]+/gi),
  },
  { path: new RegExp(`${SECRETS}\\.(ya?ml|json|toml|ini|cfg|conf|properties|txt|csv)$`), mask: maskByShape },
  { path: /\/\.?(credentials|secrets)$/, content: /^(?!#!)/, mask: maskByShape },
  { path: /\/(service[-_]?account[^/]*|[^/]*adminsdk[^/]*)\.json$/, mask: maskJson },
  {
    path: /\.json$/,
    content: /"type"\s*:\s*"(service_account|authorized_user)"|^\s*\{\s*"(auths|http-basic|github-oauth)"\s*:/,
    mask: maskJson,
  },
  { path: /\.(ya?ml|conf)$/, content: /^kind:\s*["']?Config\b[\s\S]*^users:/m, mask: maskYaml },
  { path: /\.ya?ml$/, content: /\bkind:\s*["']?Secret\b/, mask: maskKubernetesSecrets },
];

/** `credentials.py` and `.env.d.ts` are code about secrets, not secrets. */
const CODE_FILE = /\.([cm]?[jt]sx?|py|rb|go|rs|java|kt|cs|php|swift|c|h|cpp|md|rst|html|vue)$/;
const BACKUP_ENDING = /(~|\.(bak|old|orig|save|local|example|sample|template|dist))+$/;

/** `text` is the whole of the file at `path`, or a part such as a hunk, with `\n` line ends. */
export function maskSecrets(path: string, text: string): string {
  const name = `/${path}`.toLowerCase().replaceAll("\\", "/").replace(BACKUP_ENDING, "");
  const withoutKeys = maskPrivateKeys(text);
  if (CODE_FILE.test(name)) return withoutKeys;
  const kind = SECRET_FILES.find((file) => file.path.test(name) && (file.content?.test(text) ?? true));
  return kind ? kind.mask(withoutKeys) : withoutKeys;
}

/** The same name holds JSON, YAML or assignments, depending on the tool. */
function maskByShape(text: string): string {
  if (/^\s*(\{\s*["}/]|\[\s*[{"])/.test(text)) return maskJson(text);
  const firstSeparator = /^[^#;\n=:]*(:(?=\s)|=)/m.exec(text)?.[1];
  return firstSeparator === ":" && !/^\[.+\]$/m.test(text) ? maskYaml(text) : maskAssignments(text);
}
