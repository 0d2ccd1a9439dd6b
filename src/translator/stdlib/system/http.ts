import type { Package } from "../table.ts";
import { nullableFields, sameTypes, sameValues } from "./rows.ts";

const messages: Package = {
  Header: { type: "HttpHeader" },
  CanonicalHeaderKey: "canonicalHeaderKey($0)",
  "Header.Add": { js: "addHeader($0, $1, $2)", writes: [0] },
  "Header.Clone": "structuredClone($0)",
  "Header.Del": { js: "deleteHeader($0, $1)", writes: [0] },
  "Header.Get": "getHeader($0, $1)",
  "Header.Set": { js: "setHeader($0, $1, $2)", writes: [0] },
  "Header.Values": "headerValues($0, $1)",
  StatusText: "statusText($0)",
  DetectContentType: {
    js: "detectContentType($0)",
    differs: "This knows text, markup and the common images and archives, but not audio, video or fonts.",
  },

  Request: { type: "HttpRequest", literal: "new HttpRequest($0)" },
  NewRequest: { js: "newRequest($0, $1, $2)", takesNil: [2] },
  NewRequestWithContext: { js: "newRequestWith($0, $1, $2, $3)", takesNil: [3] },
  NoBody: "NoBody",
  "Request.BasicAuth": "basicAuth($0)",
  "Request.Body": { orNull: "bodyOrNull($0)" },
  "Response.Body": { orNull: "bodyOrNull($0)" },
  "Request.Context": "$0.signal",
  "Request.FormValue": "formValue($0, $1)",
  "Request.ParseForm": "parseForm($0)",
  "Request.PostFormValue": "postFormValue($0, $1)",
  "Request.Referer": 'getHeader($0.header, "Referer")',
  "Request.SetBasicAuth": "setBasicAuth($0, $1, $2)",
  "Request.UserAgent": 'getHeader($0.header, "User-Agent")',
  MaxBytesReader: "maxBytesReader($0, $1, $2)",
  MaxBytesError: { type: "MaxBytesError" },
  "MaxBytesError.Error": "$0.message",
  Response: { type: "HttpResponse", literal: "new HttpResponse($0)" },

  Cookie: { type: "Cookie", literal: "new Cookie($0)" },
  SameSite: { type: "number" },
  ...sameValues("ErrNoCookie SameSiteDefaultMode SameSiteLaxMode SameSiteStrictMode SameSiteNoneMode"),
  SetCookie: "setCookie($0, $1)",
  "Request.AddCookie": "addCookie($0, $1)",
  "Request.Cookie": "findCookie($0, $1)",
  "Request.Cookies": "requestCookies($0)",
  "Response.Cookies": "responseCookies($0)",
};

const client: Package = {
  Client: { type: "HttpClient", literal: "new HttpClient($0)" },
  DefaultClient: "httpClient",
  ...nullableFields("Client.Transport Client.CheckRedirect"),
  "Client.Do": { blocks: true },
  "Client.Get": { blocks: true },
  "Client.Head": { blocks: true },
  "Client.Post": { blocks: true, takesNil: [3] },
  "Client.PostForm": { blocks: true },
  Get: { js: "httpClient.get($0)", blocks: true },
  Head: { js: "httpClient.head($0)", blocks: true },
  Post: { js: "httpClient.post($0, $1, $2)", blocks: true, takesNil: [2] },
  PostForm: { js: "httpClient.postForm($0, $1)", blocks: true },
  ErrUseLastResponse: "ErrUseLastResponse",

  RoundTripper: { type: "RoundTripper" },
  "RoundTripper.RoundTrip": { js: "roundTrip($0, $1)", blocks: true },
  Transport: { type: "FetchTransport" },
  "Transport.RoundTrip": { blocks: true },
  DefaultTransport: "defaultTransport",
};

const server: Package = {
  ...sameTypes("Handler ResponseWriter Flusher ServeMux"),
  "Handler.ServeHTTP": { blocks: true, takesNil: [] },
  HandlerFunc: { type: "HandlerFunc", asInterface: "({ serveHTTP: $0 })" },
  "HandlerFunc.ServeHTTP": { js: "$0($1, $2)", blocks: true, takesNil: [] },
  Error: "httpError($0, $1, $2)",
  NotFound: "notFound($0, $1)",
  NotFoundHandler: "({ serveHTTP: notFound })",
  Redirect: "redirect($0, $1, $2, $3)",
  RedirectHandler: "redirectHandler($0, $1)",
  StripPrefix: "stripPrefix($0, $1)",

  NewServeMux: "new ServeMux()",
  DefaultServeMux: "defaultMux",
  Handle: { js: "defaultMux.handle($0, $1)", awaitsCallbacks: true },
  HandleFunc: { js: "defaultMux.handleFunc($0, $1)", awaitsCallbacks: true },
  "ServeMux.Handle": { awaitsCallbacks: true },
  "ServeMux.HandleFunc": { awaitsCallbacks: true },
  "ServeMux.ServeHTTP": { blocks: true, takesNil: [] },

  Server: { type: "HttpServer", literal: "new HttpServer($0)" },
  ...nullableFields("Server.Handler"),
  ...sameValues("ErrServerClosed ErrBodyNotAllowed"),
  ListenAndServe: { js: "listenAndServe($0, $1)", blocks: true, takesNil: [1], outlivesMain: true },
  "Server.ListenAndServe": { blocks: true, outlivesMain: true },
  "Server.Shutdown": { blocks: true },
};

const WHOLE_FILES = "Files are always sent whole: Range and If-Modified-Since are ignored.";

const files: Package = {
  FileSystem: { type: "FileTree" },
  Dir: { type: "string", asInterface: "diskTree($0)" },
  FS: "$0",
  FileServer: { js: "fileServer($0)", differs: WHOLE_FILES },
  FileServerFS: { js: "fileServer($0)", differs: WHOLE_FILES },
  ServeFile: { js: "serveFile($0, $1, $2)", differs: WHOLE_FILES },
};

export const http: Package = { ...messages, ...client, ...server, ...files };

export const httptest: Package = {
  ResponseRecorder: { type: "ResponseRecorder" },
  NewRecorder: "new ResponseRecorder()",
  NewRequest: { js: "testRequest($0, $1, $2)", takesNil: [2] },
  NewRequestWithContext: { js: "testRequestWith($0, $1, $2, $3)", takesNil: [3] },

  Server: { type: "TestServer" },
  NewServer: { js: "startTestServer($0)", blocks: true, awaitsCallbacks: true, outlivesMain: true },
  NewUnstartedServer: { js: "new TestServer($0)", awaitsCallbacks: true },
  "Server.Start": { blocks: true, outlivesMain: true },
  "Server.Client": "new HttpClient()",
};
