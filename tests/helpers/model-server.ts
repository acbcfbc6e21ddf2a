// A scripted model behind the OpenAI streaming protocol, on loopback. The only part of a test that is not real.
import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";

export interface ModelRequest {
  system: string;
  firstUser: string;
  lastUser: string;
  toolNames: string[];
  toolResults: string[];
  /** How often the model has answered since the user last spoke. */
  turn: number;
  /** How often the user has spoken after the first time. */
  repairs: number;
  authorization?: string;
}

export interface Reply {
  text?: string;
  tools?: { name: string; args: object }[];
  usage?: { input?: number; output?: number; cacheRead?: number };
  /** An HTTP error instead of an answer. */
  status?: number;
  /** Opens the stream and never ends it. */
  hang?: boolean;
}

export type Script = (request: ModelRequest) => Reply | Promise<Reply>;

export const USAGE_PER_CALL = { input: 100, output: 20, cacheRead: 50 };
const MOST_REQUESTS = 500;

function requestOf({ messages, tools = [] }): ModelRequest {
  const textOf = ({ content }) =>
    typeof content === "string" ? content : (content ?? []).map((part) => part.text ?? "").join("");
  const from = (...roles) => messages.filter(({ role }) => roles.includes(role)).map(textOf);
  const sinceUser = messages.slice(messages.findLastIndex(({ role }) => role === "user"));
  return {
    system: from("system", "developer").join("\n"),
    firstUser: from("user")[0],
    lastUser: from("user").at(-1),
    toolNames: tools.map((tool) => tool.function.name),
    toolResults: from("tool"),
    turn: sinceUser.filter(({ role }) => role === "assistant").length,
    repairs: from("user").length - 1,
  };
}

function answer(response: ServerResponse, reply: Reply, id: number) {
  if (reply.status) {
    response.writeHead(reply.status, { "content-type": "application/json" });
    response.end(JSON.stringify({ error: { message: reply.text } }));
    return;
  }
  response.writeHead(200, { "content-type": "text/event-stream" });
  const send = (chunk) =>
    response.write(`data: ${JSON.stringify({ id: `reply-${id}`, object: "chat.completion.chunk", ...chunk })}\n\n`);
  const delta = (change, finish_reason = null) => send({ choices: [{ index: 0, delta: change, finish_reason }] });
  delta({ role: "assistant", content: reply.text });
  if (reply.hang) return;
  for (const [index, { name, args }] of (reply.tools ?? []).entries()) {
    const call = {
      index,
      id: `call_${id}_${index}`,
      type: "function",
      function: { name, arguments: JSON.stringify(args) },
    };
    delta({ tool_calls: [call] });
  }
  delta({}, reply.tools ? "tool_calls" : "stop");
  const { input, output, cacheRead } = { ...USAGE_PER_CALL, ...reply.usage };
  const usage = {
    prompt_tokens: input + cacheRead,
    completion_tokens: output,
    prompt_tokens_details: { cached_tokens: cacheRead },
  };
  send({ choices: [], usage });
  response.end("data: [DONE]\n\n");
}

export async function startModelServer(script: Script) {
  const requests: ModelRequest[] = [];
  const model = { script, requests, url: "", close: () => {} };
  const server = createServer(async (incoming, response) => {
    const request = { ...requestOf(await json(incoming)), authorization: incoming.headers.authorization };
    const id = requests.push(request);
    answer(
      response,
      id > MOST_REQUESTS ? { status: 400, text: "too many requests for a test" } : await model.script(request),
      id,
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  model.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`;
  model.close = () => {
    server.close();
    server.closeAllConnections();
  };
  return model;
}
