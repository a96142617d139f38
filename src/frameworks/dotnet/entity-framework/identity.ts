/** The entities that ASP.NET Identity brings, which an application's own classes may extend. */
import type { ModelField } from '../../../model/application.js';

export interface IdentityEntity {
  name: string;
  table: string;
  fields: ModelField[];
}

function entity(name: string, columns: string): IdentityEntity {
  const fields = columns.split(/\s+/).map((column) => ({ name: column, type: '' }));
  return { name: `Identity${name}`, table: `AspNet${name}s`, fields };
}

export const IDENTITY_ENTITIES: readonly IdentityEntity[] = [
  entity(
    'User',
    `Id UserName NormalizedUserName Email NormalizedEmail EmailConfirmed PasswordHash SecurityStamp ConcurrencyStamp
    PhoneNumber PhoneNumberConfirmed TwoFactorEnabled LockoutEnd LockoutEnabled AccessFailedCount`,
  ),
  entity('Role', 'Id Name NormalizedName ConcurrencyStamp'),
  entity('UserRole', 'UserId RoleId'),
  entity('UserClaim', 'Id UserId ClaimType ClaimValue'),
  entity('RoleClaim', 'Id RoleId ClaimType ClaimValue'),
  entity('UserLogin', 'LoginProvider ProviderKey ProviderDisplayName UserId'),
  entity('UserToken', 'UserId LoginProvider Name Value'),
];
