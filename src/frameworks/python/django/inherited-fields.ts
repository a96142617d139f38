/** The fields of the abstract models that Django and its best-known packages bring. */
import type { ModelField } from '../../../model/application.js';

function fieldsOfType(type: string, names: string): ModelField[] {
  return names.split(' ').map((name) => ({ name, type }));
}

function manyToMany(name: string, references: string): ModelField {
  return { name, type: 'ManyToManyField', references, many: true, virtual: true };
}

const LOGIN = [...fieldsOfType('CharField', 'password'), { name: 'last_login', type: 'DateTimeField', nullable: true }];
const PERMISSIONS = [
  ...fieldsOfType('BooleanField', 'is_superuser'),
  manyToMany('groups', 'Group'),
  manyToMany('user_permissions', 'Permission'),
];

export const INHERITED_FIELDS: Readonly<Record<string, readonly ModelField[]>> = {
  AbstractBaseUser: LOGIN,
  PermissionsMixin: PERMISSIONS,
  AbstractUser: [
    ...LOGIN,
    ...PERMISSIONS,
    ...fieldsOfType('CharField', 'username first_name last_name'),
    ...fieldsOfType('EmailField', 'email'),
    ...fieldsOfType('BooleanField', 'is_staff is_active'),
    ...fieldsOfType('DateTimeField', 'date_joined'),
  ],
  TimeStampedModel: fieldsOfType('DateTimeField', 'created modified'),
  TagBase: [...fieldsOfType('CharField', 'name'), ...fieldsOfType('SlugField', 'slug')],
  GenericTaggedItemBase: [
    { name: 'content_type', column: 'content_type_id', type: 'ForeignKey', references: 'ContentType' },
    ...fieldsOfType('IntegerField', 'object_id'),
  ],
  MPTTModel: fieldsOfType('PositiveIntegerField', 'lft rght tree_id level'),
};
