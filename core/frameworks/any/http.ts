// Requests to another host. One whose address is not in the source stays an ordinary library call.
import type { Call, Framework, Report } from "../framework.ts";

const VERBS = "{get,post,put,patch,delete,head,options,request}";
const JAVASCRIPT = `fetch node-fetch {axios,got,ky,superagent,request} {axios,got,ky,superagent,request}.${VERBS} axios.create undici.{fetch,request}
  {,node:}{http,https}.{get,request} WebSocket EventSource`;
const PYTHON = `{requests,requests.Session,httpx,httpx.Client,httpx.AsyncClient,aiohttp.ClientSession}.${VERBS}
  httpx.{Client,AsyncClient} urllib.request.{urlopen,Request} urllib2.{urlopen,Request}`;
const JVM = `java.net.{URL,URI,URI.create} okhttp3.Request.Builder.url
  org.springframework.web.client.RestTemplate.{getForObject,getForEntity,postForObject,postForEntity,put,delete,exchange}
  org.springframework.web.{reactive.function.client.WebClient,client.RestClient}.create`;
const OTHERS = `net/http.{Get,Post,PostForm,Head,NewRequest,NewRequestWithContext} net/http.Client.{Get,Post,Head}
  reqwest.{get,blocking.get} reqwest.{,blocking.}Client.${VERBS} curl_init
  file_get_contents {GuzzleHttp.Client,Illuminate.Support.Facades.Http,Faraday,HTTParty,RestClient}.${VERBS} Faraday
  Net.HTTP.{get,get_response,post,post_form} URI.{open,parse} Kernel.URI
  System.Net.Http.HttpClient.{Get,GetString,GetFromJson,Post,PostAsJson,Put,PutAsJson,Patch,Delete}Async`;

function request(call: Call, out: Report): void {
  const candidates = [...call.args.slice(0, 3), ...["url", "baseURL", "base_url"].map((name) => call.option(name))];
  out.http(candidates.map((it) => it?.template).find((url) => /^(?:https?|wss?):\/\//.test(url ?? "")));
}

export const outboundHttp: Framework = {
  name: "http",
  family: "any",
  calls: { [[JAVASCRIPT, PYTHON, JVM, OTHERS].join(" ")]: request },
};
