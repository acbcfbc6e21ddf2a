import { expect, test } from "vitest";
import { graphOf } from "../helpers/corpus.ts";
import { checkFindings } from "../helpers/frameworks.ts";
import { ask } from "../helpers/queries.ts";
import { makeProject } from "../helpers/repository.ts";

test("servlets, filters and listeners, from web.xml and annotations", () =>
  checkFindings(
    {
      "WEB-INF/web.xml": `<web-app>
        <servlet><servlet-name>cart</servlet-name><servlet-class>shop.Cart</servlet-class></servlet>
        <servlet><servlet-name>faces</servlet-name><servlet-class>javax.faces.webapp.FacesServlet</servlet-class></servlet>
        <servlet><servlet-name>help</servlet-name><jsp-file>/help.jsp</jsp-file></servlet>
        <servlet-mapping><servlet-name>cart</servlet-name><url-pattern>/cart/*</url-pattern></servlet-mapping>
        <servlet-mapping><servlet-name>faces</servlet-name><url-pattern>*.xhtml</url-pattern></servlet-mapping>
        <servlet-mapping><servlet-name>help</servlet-name><url-pattern>/help</url-pattern></servlet-mapping>
        <!-- <servlet-mapping><servlet-name>cart</servlet-name><url-pattern>/old</url-pattern></servlet-mapping> -->
        <filter><filter-name>auth</filter-name><filter-class>shop.Cart$Auth</filter-class></filter>
        <filter-mapping><filter-name>auth</filter-name><servlet-name>cart</servlet-name></filter-mapping>
        <listener><listener-class>shop.Boot</listener-class></listener>
      </web-app>`,
      "Cart.java": `package shop;
        class Base { void doGet() {} }
        public class Cart extends Base { void doPost() {} static class Auth { void doFilter() {} } }
        class Boot { void contextInitialized() {} }`,
      "Ping.java": `package shop;
        import jakarta.servlet.annotation.*;
        @WebServlet(name = "ping", urlPatterns = {"/ping", "/up"}) class Ping { void service() {} }
        @WebFilter("/*") class Log { void doFilter() {} }`,
      "Fake.java": 'package other;\n@interface WebServlet {}\n@WebServlet("/no") class Fake { void doGet() {} }',
    },
    `GET /cart/* starts Base.doGet
     POST /cart/* starts Cart.doPost
     ANY /cart/* starts Cart.Auth.doFilter
     ANY *.xhtml
     ANY /help
     WEB-INF/web.xml shows screen:/help.jsp
     subscription Boot starts Boot.contextInitialized
     ANY /ping starts Ping.service
     ANY /up starts Ping.service
     ANY /* starts Log.doFilter`,
  ));

const RS = "package shop;\nimport jakarta.ws.rs.*;\nimport java.util.*;\n";

test("JAX-RS joins the application, the class, its bases and locators", () =>
  checkFindings(
    {
      "App.java": `${RS}@ApplicationPath("api") class App {}`,
      "Crud.java": `${RS}abstract class Crud { @GET @Path("{id}") void one(long id) {} @DELETE void drop() {} @PUT void put() {} }`,
      "Orders.java": `${RS}@Path("/orders") class Orders extends Crud {
        @POST void add() {}
        void drop() {}
        @PATCH void put() {}
        @Path("{id}/lines") Lines lines() { return null; }
      }`,
      "Lines.java": `${RS}class Lines { @GET void list() {} @Path("again") Lines again() { return this; } }`,
      "Old.kt":
        'package shop\nimport javax.ws.rs.GET\nimport javax.ws.rs.Path\n@Path("old") class Old {\n  @GET fun get() {}\n}\n',
      "Remote.java": `${RS}import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
        @RegisterRestClient @Path("remote") interface Remote { @GET void get(); }`,
      "Retrofit.java": 'package shop;\nimport retrofit2.http.GET;\ninterface Retrofit { @GET("/no") void get(); }',
    },
    `GET /api/orders/{id} starts Crud.one
     DELETE /api/orders starts Orders.drop
     POST /api/orders starts Orders.add
     PATCH /api/orders starts Orders.put
     GET /api/orders/{id}/lines starts Lines.list
     GET /api/old starts Old.get`,
  ));

test("web.xml mounts JAX-RS, and an interface's routes reach its implementation", async () => {
  const files = {
    "web.xml": `<web-app>
      <servlet><servlet-name>rs</servlet-name><servlet-class>org.glassfish.jersey.servlet.ServletContainer</servlet-class></servlet>
      <servlet-mapping><servlet-name>rs</servlet-name><url-pattern>/rest/*</url-pattern></servlet-mapping></web-app>`,
    "Api.java": `${RS}@Path("a") interface Api { @GET void get(); }`,
    "Impl.java": "package shop;\nclass Impl implements Api { public void get() {} }",
  };
  await checkFindings(files, "ANY /rest/*\nGET /rest/a starts Api.get");
  expect((await graphOf(files)).edges).toContainEqual(
    expect.objectContaining({ kind: "dispatch", from: "Api.java#Api.get", to: "Impl.java#Impl.get" }),
  );
});

test("MyBatis statements belong to their mapper's methods", () =>
  checkFindings(
    {
      "Orders.xml": `<mapper namespace="shop.Orders">
        <sql id="joined">from orders o <include refid="common.join"><property name="other" value="customers"/></include></sql>
        <sql id="endless"><include refid="endless"/></sql>
        <select id="find">select * <include refid="joined"/> <where><if test="a">o.id = #{id}</if></where></select>
        <insert id="add"><selectKey>select max(id) from counters</selectKey>insert into orders values (#{id})</insert>
        <update id="close"><![CDATA[update orders]]><set>open = 0</set><include refid="endless"/></update>
        <select id="any">select * from \${table}</select>
      </mapper>`,
      "Common.xml": `<mapper namespace="common"><sql id="join">join \${other} x on x.id = o.id</sql>
        <delete id="purge">delete from logs</delete></mapper>`,
      "Orders.java": `package shop;
        import org.apache.ibatis.annotations.*;
        interface Orders {
          void find(); void add(); void close(); void any();
          @Select({"<script>select *", "from stock", "<where>id = #{id}</where></script>"}) void stock();
          @Delete("delete from carts") void empty();
        }`,
      "Dao.java": `package shop;
        class Dao { void purge(org.apache.ibatis.session.SqlSession session) { session.delete("common.purge"); } }`,
    },
    `Orders.find read table:orders
     Orders.find read table:customers
     Orders.add write table:orders
     Orders.add read table:counters
     Orders.close write table:orders
     Orders.stock read table:stock
     Orders.empty write table:carts
     Common.xml write table:logs
     Dao.purge write table:logs`,
  ));

test("answers give a statement's line with its mapper file", async () => {
  const project = makeProject({
    "Orders.java": "interface Orders { void find(); }",
    "Orders.xml": '<mapper namespace="Orders">\n<select id="find">select * from orders</select></mapper>',
  });
  const { text } = await ask(project, "symbol", { name: "find" });
  expect(text).toContain("Orders.xml:2 database: read orders");
  expect(text).toMatch(/\[read\] orders.* at Orders.xml:2/);
  expect((await ask(project, "trace", { from: "find" })).text).toContain("Orders.xml:2 → [read] orders");
});

test("Spring's XML injects beans across files and schedules their methods", () => {
  const beans = (body: string) => `<beans xmlns="http://www.springframework.org/schema/beans">${body}</beans>`;
  return checkFindings(
    {
      "web.xml": beans(`<bean id="shop" class="a.Shop" p:mail-ref="post">
          <constructor-arg ref="store"/><property name="pool"><ref bean="pool"/></property>
          <property name="rules"><list><bean class="a.Rule"/></list></property><property name="x" value="unused"/>
        </bean>
        <task:scheduled-tasks><task:scheduled ref="store" method="sweep" cron="0 * * * * *"/></task:scheduled-tasks>`),
      "data.xml": beans(`<bean id="store" class="a.Store"/><bean name="mail,post" class="a.Mail"/>
        <bean id="pool" class="org.apache.Pool"/><bean id="unused" class="a.Unused"/>`),
      "All.java":
        "package a;\nclass Shop {} class Store { void sweep() {} } class Mail {} class Rule {} class Unused {}",
    },
    `Shop injects Store
     Shop injects Mail
     Shop injects Rule
     job Store.sweep starts Store.sweep`,
  );
});
