import { test } from "vitest";
import { checkFindings } from "../../helpers/frameworks.ts";

test("routers across files, dependencies and templates", () =>
  checkFindings(
    {
      "main.py": `
from fastapi import APIRouter, FastAPI
import items
class Settings:
    API: str = "/api"
app = FastAPI()
v1 = APIRouter(prefix="/v1")
v1.include_router(items.router)
app.include_router(v1, prefix=Settings().API)
admin = FastAPI()
app.mount("/admin", admin)
def health(): pass
admin.add_api_route("/health", health, methods=["HEAD"])`,
      "deps.py": `
from typing import Annotated
from fastapi import Depends
def database(): yield
def user(db=Depends(database)): pass
def staff(): pass
class Paging: pass
class Limit:
    def __call__(self): pass
CurrentUser = Annotated[dict, Depends(user)]`,
      "items.py": `
from typing import Annotated
from fastapi import APIRouter, Depends, Query
from fastapi.templating import Jinja2Templates
from deps import CurrentUser, Limit, Paging, database, staff
router = APIRouter(prefix="/items")
templates = Jinja2Templates("templates")
@router.get("/")
def index(request, who: CurrentUser, page: Annotated[Paging, Depends()], q=Query(staff)):
    return templates.TemplateResponse(request, "items.html")
@router.delete(path="/{id}", dependencies=[Depends(staff)])
async def remove(db: Annotated[object, Depends(database)], limit=Depends(Limit())): pass
def other(cache):
    @cache.get("/no")
    def cached(): pass`,
    },
    `HEAD /admin/health starts health
    GET /api/v1/items/ starts index
    DELETE /api/v1/items/{id} starts remove
    DELETE /api/v1/items/{id} starts staff
    index injects user
    index injects Paging
    index shows screen:items.html
    remove injects database
    remove injects Limit.__call__
    user injects database`,
  ));
