// Which methods a Django view answers, and with what code.
import type { Call, Code, Handler } from "../framework.ts";
import { argument, asViewIn, textsIn } from "./names.ts";

export type Answer = [method: string, handler: Handler];

const VERBS = ["get", "post", "put", "patch", "delete", "head", "options"];
export const generic = (names: string): string => `django.views.generic.{,base.,list.,detail.,edit.}{${names}}`;
const rest = (names: string): string => `rest_framework.{generics,mixins,viewsets}.{${names}}`;

const UPDATES = rest("UpdateModelMixin,UpdateAPIView,RetrieveUpdateAPIView,RetrieveUpdateDestroyAPIView,ModelViewSet");
const FORMS = `${generic("FormView,CreateView,UpdateView,DeleteView")} django.contrib.auth.views.{Login,PasswordChange,PasswordReset,PasswordResetConfirm}View`;
export const PAGE_VIEWS = `${FORMS} ${generic("TemplateView,RedirectView,ListView,DetailView")}`;

/** The actions of REST framework, and the library classes that supply each. */
export const ACTIONS = [
  {
    name: "list",
    verb: "get",
    isDetail: false,
    from: rest("ListModelMixin,ListAPIView,ListCreateAPIView,ModelViewSet,ReadOnlyModelViewSet"),
  },
  {
    name: "create",
    verb: "post",
    isDetail: false,
    from: rest("CreateModelMixin,CreateAPIView,ListCreateAPIView,ModelViewSet"),
  },
  {
    name: "retrieve",
    verb: "get",
    isDetail: true,
    from: rest(
      "RetrieveModelMixin,RetrieveAPIView,RetrieveUpdateAPIView,RetrieveDestroyAPIView,RetrieveUpdateDestroyAPIView,ModelViewSet,ReadOnlyModelViewSet",
    ),
  },
  { name: "update", verb: "put", isDetail: true, from: UPDATES },
  { name: "partial_update", verb: "patch", isDetail: true, from: UPDATES },
  {
    name: "destroy",
    verb: "delete",
    isDetail: true,
    from: rest("DestroyModelMixin,DestroyAPIView,RetrieveDestroyAPIView,RetrieveUpdateDestroyAPIView,ModelViewSet"),
  },
];

/** The repository's method of that name. For one that the library supplies, the class stands. */
export function actionOf(view: Code, name: string): Handler {
  const own = view.get(name) ?? (name === "partial_update" ? view.get("update") : undefined);
  return own?.declarations[0] ?? view.declarations[0];
}

export function allows(view: Code, verb: string): boolean {
  const allowed = textsIn(view.get("http_method_names"));
  return !allowed.length || allowed.includes(verb);
}

function answerTo(verb: string, view: Code): Answer[] {
  const action = ACTIONS.find((it) => it.verb === verb && view.is(it.from));
  const isInherited = (verb === "get" && view.is(PAGE_VIEWS)) || (verb === "post" && view.is(FORMS));
  const name = view.get(verb) || isInherited ? verb : action?.name;
  return name && allows(view, verb) ? [[verb.toUpperCase(), actionOf(view, name)]] : [];
}

function classAnswers(view: Code, asView: Call): Answer[] {
  const actions = argument(asView, 0, "actions");
  const answers = actions?.keys.length
    ? actions.keys.map((verb): Answer => [verb.toUpperCase(), actionOf(view, actions.get(verb)?.text ?? "")])
    : VERBS.flatMap((verb) => answerTo(verb, view));
  return answers.length ? answers : [["ANY", actionOf(view, "dispatch")]];
}

function functionVerbs({ declarations: [view] }: Code): string[] {
  const api = view?.decorator("rest_framework.decorators.api_view");
  const limit = api ?? view?.decorator("django.views.decorators.http.require_{http_methods,GET,POST,safe}");
  const listed = textsIn(limit && argument(limit, 0, "http_method_names")).map((it) => it.toUpperCase());
  return listed.length ? listed : !limit ? ["ANY"] : limit.name === "require_POST" ? ["POST"] : ["GET"];
}

export function answersOf(view: Code | undefined): Answer[] {
  const asView = asViewIn(view);
  if (asView?.receiver) return classAnswers(asView.receiver, asView);
  return (view ? functionVerbs(view) : ["ANY"]).map((verb) => [verb, view]);
}
