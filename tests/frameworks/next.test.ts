import { test } from "vitest";
import { checkFindings } from "../helpers/frameworks.ts";

test("both routers, in a project that depends on Next.js", () =>
  checkFindings(
    {
      "web/package.json": '{ "dependencies": { "next": "15" } }',
      "web/src/app/page.tsx": "export default function Home() {}",
      "web/src/app/(shop)/orders/[id]/page.tsx": "export default function Order() {}",
      "web/src/app/_parts/page.tsx": "export default function Private() {}",
      "web/src/app/api/orders/route.ts": `
        export async function GET() {}
        export const POST = withAuth(async (request) => {});
        export const { PUT } = handlers;`,
      "web/pages/blog/index.tsx": "export default function Blog() {}\nexport function getStaticProps() {}",
      "web/pages/api/ping.ts": "export default function ping() {}",
      "web/pages/_app.tsx": "export default function App() {}",
      "docs/pages/about.tsx": "export default function About() {}",
    },
    `GET / starts Home
    GET /orders/[id] starts Order
    GET /api/orders starts GET
    POST /api/orders starts POST
    PUT /api/orders
    GET /blog starts Blog
    GET /blog starts getStaticProps
    ANY /api/ping starts ping`,
  ));
