FROM node:22-bookworm-slim AS build
WORKDIR /app
ENV CI=true
COPY . .
RUN npm install --global "pnpm@$(node -p "require('./package.json').devDependencies.pnpm")"
RUN pnpm install --frozen-lockfile --filter '!@entiform/bench' --filter '!@entiform/proof*' && pnpm build
# The bundle needs only the root package's own dependencies.
RUN rm -rf node_modules && pnpm install --frozen-lockfile --prod --filter entiform

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json /app/LICENSE ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/bin bin
COPY --from=build /app/dist dist
# For the embedded databases, which are used only where DATABASE_URL or SANDBOX_DATABASE_URL is not set.
RUN install -d -o node -g node /data
ENV HOST=0.0.0.0 PORT=4780 ENTIFORM_DATA_DIR=/data LOG_LEVEL=info container=oci
USER node
EXPOSE 4780
HEALTHCHECK --interval=10s --timeout=8s --start-period=60s CMD ["node", "-e", "fetch('http://127.0.0.1:' + process.env.PORT + '/api/health').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["node", "bin/entiform.js"]
CMD ["serve"]
