// Spring's container: what it injects, and what it calls on a schedule, an event or a message.
import type { Call, Declaration, Framework, Report } from "../framework.ts";

const SPRING = "org.springframework";
const COMPONENTS = `${SPRING}.stereotype.{Component,Service,Repository,Controller} ${SPRING}.web.bind.annotation.RestController
  ${SPRING}.context.annotation.Configuration`;
const INJECT = `${SPRING}.beans.factory.annotation.Autowired {javax,jakarta}.{inject.Inject,annotation.Resource}`;
const TEMPLATES = `${SPRING}.{kafka.core.KafkaTemplate,jms.core.JmsTemplate,amqp.rabbit.core.RabbitTemplate}`;

function inject(component: Declaration, _: Call, out: Report): void {
  const isGenerated = component.decorator("lombok.{Required,All}ArgsConstructor");
  const fields = component.fields.filter((field) => isGenerated || field.decorator(INJECT)).map(({ value }) => value);
  const injectors = [...component.constructors, ...component.methods.filter((method) => method.decorator(INJECT))];
  for (const { type } of [...fields, ...injectors.flatMap(({ parameters }) => parameters)])
    out.dispatch(type, "injection");
}

const listener =
  (option: string) =>
  (method: Declaration, decorator: Call, out: Report): void => {
    for (const { template } of decorator.option(option)?.items ?? []) {
      out.entry("subscription", template ?? method.name, [method]);
      out.store("queue", template, "read");
    }
  };

export const spring: Framework = {
  name: "spring",
  family: "jvm",
  library: `
${SPRING}.kafka.core.KafkaTemplate ${SPRING}.jms.core.JmsTemplate ${SPRING}.amqp.rabbit.core.RabbitTemplate
${SPRING}.boot.CommandLineRunner ${SPRING}.boot.ApplicationRunner`,
  decorators: {
    [COMPONENTS]: inject,
    [`${SPRING}.kafka.annotation.KafkaListener`]: listener("topics"),
    [`${SPRING}.jms.annotation.JmsListener`]: listener("destination"),
    [`${SPRING}.amqp.rabbit.annotation.RabbitListener`]: listener("queues"),
    [`${SPRING}.scheduling.annotation.Scheduled`]: (method, _, out) =>
      out.entry("job", `${method.parent?.name}.${method.name}`, [method]),
    [`${SPRING}.context.event.EventListener`]: (method, _, out) =>
      out.entry("subscription", method.parameters[0]?.type?.name ?? method.name, [method]),
  },
  subclasses: {
    [`${SPRING}.boot.{CommandLine,Application}Runner`]: ({ name, methods }, out) =>
      out.entry(
        "command",
        name,
        methods.filter((method) => method.name === "run"),
      ),
  },
  calls: {
    [`${TEMPLATES}.{send,convertAndSend}`]: ({ args }, out) =>
      args.length > 1 && out.store("queue", args[0]?.text, "write"),
  },
};
