import { type Auth, type Verifier, VerifyError } from '@assentry/verify';
import {
  type CanActivate,
  Controller,
  createParamDecorator,
  Delete,
  type DynamicModule,
  type ExecutionContext,
  Get,
  HttpCode,
  HttpException,
  Module,
} from '@nestjs/common';
import { APP_GUARD, Reflector } from '@nestjs/core';
import type { Request, Response } from 'express';

type AuthRequest = Request & { auth?: Auth };

export const Scopes = Reflector.createDecorator<string[]>();
export const Authorities = Reflector.createDecorator<string[]>();
export const Caller = createParamDecorator(
  (_data, context) => context.switchToHttp().getRequest<AuthRequest>().auth,
);

export class AccessTokenGuard implements CanActivate {
  private readonly reflector = new Reflector();

  constructor(private readonly verify: Verifier) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const http = context.switchToHttp();
    const req = http.getRequest<AuthRequest>();
    const headers = { get: (name: string) => req.headersDistinct[name]?.join(', ') };
    const targets = [context.getClass(), context.getHandler()];
    try {
      req.auth = await this.verify.request(
        { method: req.method, url: req.originalUrl, headers },
        {
          scopes: this.reflector.getAllAndMerge(Scopes, targets),
          authorities: this.reflector.getAllAndMerge(Authorities, targets),
        },
      );
      return true;
    } catch (error) {
      if (!(error instanceof VerifyError)) throw error;
      http.getResponse<Response>().set(error.headers);
      throw new HttpException(error.body, error.status, { cause: error });
    }
  }
}

@Controller('notes')
@Scopes(['notes:read'])
class NotesController {
  @Get()
  list(@Caller() auth: Auth): object {
    return { owner: auth.subject };
  }

  @Delete()
  @Authorities(['EDITOR'])
  @HttpCode(204)
  clear(): void {
    // Reached only with the controller's scope and this method's authority.
  }
}

@Module({ controllers: [NotesController] })
class NotesModule {}

/** For `NestFactory.create`. The guard covers every route of the app. */
export function appModule(verify: Verifier): DynamicModule {
  return {
    module: NotesModule,
    providers: [{ provide: APP_GUARD, useValue: new AccessTokenGuard(verify) }],
  };
}
